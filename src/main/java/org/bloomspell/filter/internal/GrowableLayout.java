package org.bloomspell.filter.internal;

/** A layout that takes keys one at a time. The defaults suit cells of one bit. */
public sealed interface GrowableLayout extends Layout
    permits ClassicLayout, PartitionedLayout, BlockedLayout, CountingLayout {

  /** Stores a hash atomically, and returns how many of its cells were zero. */
  default int add(HeapBits bits, long hash) {
    int fresh = 0;
    for (long position : positions(hash)) {
      fresh += bits.or(position >>> 6, 1L << position);
    }
    return fresh;
  }

  /** Stores a hash in bits that no other thread can see yet. */
  default void addUnshared(HeapBits bits, long hash) {
    for (long position : positions(hash)) {
      bits.orUnshared(position >>> 6, 1L << position);
    }
  }

  /** Stores everything that one word of another filter holds. */
  default void unite(HeapBits bits, long index, long other) {
    bits.or(index, other);
  }
}

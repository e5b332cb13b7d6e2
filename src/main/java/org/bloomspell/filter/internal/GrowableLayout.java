package org.bloomspell.filter.internal;

/** A layout that takes keys one at a time. The defaults suit cells of one bit. */
public sealed interface GrowableLayout extends Layout
    permits ClassicLayout, PartitionedLayout, BlockedLayout, CountingLayout {
  /** Returns a key's cell number {@code index}, given its hash and that hash stepped so often. */
  long position(long hash, long state, int index);

  int hashes();

  @Override
  default long[] positions(long hash) {
    long[] positions = new long[hashes()];
    long state = hash;
    for (int i = 0; i < positions.length; i++) {
      positions[i] = position(hash, state, i);
      state = Positions.next(state);
    }
    return positions;
  }

  /** Stores a hash atomically, and returns how many of its cells were zero. */
  default int add(HeapBits bits, long hash) {
    int fresh = 0;
    long state = hash;
    for (int i = 0; i < hashes(); i++) {
      long position = position(hash, state, i);
      fresh += bits.or(position >>> 6, 1L << position);
      state = Positions.next(state);
    }
    return fresh;
  }

  /** Stores a hash in bits that no other thread can see yet. */
  default void addUnshared(HeapBits bits, long hash) {
    long state = hash;
    for (int i = 0; i < hashes(); i++) {
      long position = position(hash, state, i);
      bits.orUnshared(position >>> 6, 1L << position);
      state = Positions.next(state);
    }
  }

  /** Stores everything that one word of another filter holds. */
  default void unite(HeapBits bits, long index, long other) {
    bits.or(index, other);
  }
}

package org.bloomspell.filter.internal;

import java.util.Arrays;

/** A layout that takes keys one at a time. The defaults suit cells of one bit. */
public sealed interface GrowableLayout extends HashLayout
    permits ClassicLayout, PartitionedLayout, BlockedLayout, CountingLayout {
  /** Returns a key's cell number {@code index}, given its hash and that hash stepped so often. */
  long position(long hash, long state, int index);

  int hashes();

  default int cellBits() {
    return 1;
  }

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

  /** Stores a hash in bits that no other thread can see yet, and returns whether any was zero. */
  default boolean addUnshared(HeapBits bits, long hash) {
    long fresh = 0;
    long state = hash;
    for (int i = 0; i < hashes(); i++) {
      long position = position(hash, state, i);
      fresh |= bits.orUnshared(position >>> 6, 1L << position);
      state = Positions.next(state);
    }
    return fresh != 0;
  }

  /** Does the same for the first {@code count} hashes, and may overwrite them. */
  default void addEachUnshared(HeapBits bits, long[] keys, int count) {
    for (int key = 0; key < count; key++) {
      addUnshared(bits, keys[key]);
    }
  }

  /**
   * Reads the cells of some hashes into the processor's cache. Plain reads wait for memory side by
   * side, and atomic writes one after another.
   */
  default void fetch(Bits bits, long[] keys, int count) {

    long[] states = Arrays.copyOf(keys, count);
    long[] words = new long[count];
    for (int i = 0; i < hashes(); i++) {
      for (int key = 0; key < count; key++) {
        words[key] = (position(keys[key], states[key], i) * cellBits()) >>> 6;
        states[key] = Positions.next(states[key]);
      }
      bits.gather(words, count);
    }
  }

  /** Stores everything that one word of another filter holds. */
  default void unite(HeapBits bits, long index, long other) {
    bits.or(index, other);
  }
}

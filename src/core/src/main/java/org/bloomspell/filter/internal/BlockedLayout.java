package org.bloomspell.filter.internal;

/** k positions inside one block the size of a cache line. */
record BlockedLayout(long blocks, int hashes) implements GrowableLayout {
  static final int BLOCK_BITS = 512;
  private static final int TOP_NINE_BITS = 55;
  private static final int GROUP = 4;

  /** Reads in fours, for the reason that {@link ClassicLayout#contains} gives. */
  @Override
  public boolean contains(Bits bits, long hash) {
    long block = Positions.reduce(hash, blocks) * (BLOCK_BITS / Long.SIZE);
    long state = hash;
    int left = hashes;
    for (; left >= GROUP; left -= GROUP) {
      long first = Positions.next(state);
      long second = Positions.next(first);
      long third = Positions.next(second);
      state = Positions.next(third);
      if ((read(bits, block, first)
              & read(bits, block, second)
              & read(bits, block, third)
              & read(bits, block, state)
              & 1)
          == 0) {
        return false;
      }
    }
    long all = 1;
    if (left > 0) {
      state = Positions.next(state);
      all = read(bits, block, state);
      if (left > 1) {
        state = Positions.next(state);
        all &= read(bits, block, state) & (left > 2 ? read(bits, block, Positions.next(state)) : 1);
      }
    }
    return (all & 1) != 0;
  }

  /** An array is not aligned to cache lines, so both ends of each block are read. */
  @Override
  public void fetch(Bits bits, long[] keys, int count) {
    long[] ends = new long[2 * count];
    for (int key = 0; key < count; key++) {
      ends[2 * key] = Positions.reduce(keys[key], blocks) * (BLOCK_BITS / Long.SIZE);
      ends[2 * key + 1] = ends[2 * key] + BLOCK_BITS / Long.SIZE - 1;
    }
    bits.gather(ends, ends.length);
  }

  @Override
  public void containsEach(Bits bits, long[] keys, int count, boolean[] answers, int from) {
    fetch(bits, keys, count);
    for (int key = 0; key < count; key++) {
      long block = Positions.reduce(keys[key], blocks) * (BLOCK_BITS / Long.SIZE);
      long state = keys[key];
      long all = 1;
      for (int i = 0; i < hashes; i++) {
        state = Positions.next(state);
        all &= read(bits, block, state);
      }
      answers[from + key] = all != 0;
    }
  }

  /** Finds the block once, and not for each bit. */
  @Override
  public boolean addUnshared(HeapBits bits, long hash) {
    long block = Positions.reduce(hash, blocks) * (BLOCK_BITS / Long.SIZE);
    long state = hash;
    long fresh = 0;
    for (int i = 0; i < hashes; i++) {
      state = Positions.next(state);
      fresh |=
          bits.orUnshared(block + (state >>> (TOP_NINE_BITS + 6)), 1L << (state >>> TOP_NINE_BITS));
    }
    return fresh != 0;
  }

  /** Sets one bit of every key and then the next, since writes to one block wait for each other. */
  @Override
  public void addEachUnshared(HeapBits bits, long[] states, int count) {
    int[] starts = new int[count];
    for (int key = 0; key < count; key++) {
      starts[key] = (int) Positions.reduce(states[key], blocks) * (BLOCK_BITS / Long.SIZE);
    }
    for (int round = 0; round < hashes; round++) {
      for (int key = 0; key < count; key++) {
        long state = Positions.next(states[key]);
        states[key] = state;
        bits.orUnshared(
            starts[key] + (int) (state >>> (TOP_NINE_BITS + 6)), 1L << (state >>> TOP_NINE_BITS));
      }
    }
  }

  /** Of the top nine bits, three pick the block's word and six the bit. */
  private static long read(Bits bits, long block, long state) {
    return bits.word(block + (state >>> (TOP_NINE_BITS + 6))) >>> (state >>> TOP_NINE_BITS);
  }

  @Override
  public long position(long hash, long state, int index) {
    return Positions.reduce(hash, blocks) * BLOCK_BITS + (Positions.next(state) >>> TOP_NINE_BITS);
  }

  @Override
  public long cells() {
    return blocks * BLOCK_BITS;
  }

  @Override
  public double expectedEpsilon(Bits bits) {
    double sum = 0;
    for (long start = 0; start < cells(); start += BLOCK_BITS) {
      sum += Math.pow((double) bits.ones(start, start + BLOCK_BITS) / BLOCK_BITS, hashes);
    }
    return sum / blocks;
  }
}

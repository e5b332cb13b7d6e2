package org.bloomspell.filter.internal;

/** k positions inside one block the size of a cache line. */
record BlockedLayout(long blocks, int hashes) implements GrowableLayout {
  static final int BLOCK_BITS = 512;
  private static final int TOP_NINE_BITS = 55;

  @Override
  public boolean contains(Bits bits, long hash) {
    long start = Positions.reduce(hash, blocks) * BLOCK_BITS;
    long state = hash;
    long all = 1;
    // The block is in cache after one read, so reading all k is cheaper than a wrong guess.
    for (int i = 0; i < hashes; i++) {
      state = Positions.next(state);
      all &= bits.shifted(start + (state >>> TOP_NINE_BITS));
    }
    return all != 0;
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
  public double expectedFpp(Bits bits) {
    double sum = 0;
    for (long start = 0; start < cells(); start += BLOCK_BITS) {
      sum += Math.pow((double) bits.ones(start, start + BLOCK_BITS) / BLOCK_BITS, hashes);
    }
    return sum / blocks;
  }
}

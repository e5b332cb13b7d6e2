package org.bloomspell.filter.internal;

/** k positions anywhere in one array of bits. */
public record ClassicLayout(long cells, int hashes) implements GrowableLayout {
  private static final int GROUP = 4;

  /**
   * Half the bits are set, so a branch after each read is a coin toss for an absent key. One branch
   * after four reads goes the same way 15 times in 16.
   */
  @Override
  public boolean contains(Bits bits, long hash) {
    long state = hash;
    int left = hashes;
    for (; left >= GROUP; left -= GROUP) {
      long second = Positions.next(state);
      long third = Positions.next(second);
      long fourth = Positions.next(third);
      if ((read(bits, state) & read(bits, second) & read(bits, third) & read(bits, fourth) & 1)
          == 0) {
        return false;
      }
      state = Positions.next(fourth);
    }
    long all = 1;
    if (left > 0) {
      all = read(bits, state);
      if (left > 1) {
        state = Positions.next(state);
        all &= read(bits, state) & (left > 2 ? read(bits, Positions.next(state)) : 1);
      }
    }
    return (all & 1) != 0;
  }

  private long read(Bits bits, long state) {
    return bits.shifted(Positions.reduce(state, cells));
  }

  @Override
  public long position(long hash, long state, int index) {
    return Positions.reduce(state, cells);
  }

  @Override
  public double expectedFpp(Bits bits) {
    return Math.pow((double) occupied(bits) / cells, hashes);
  }
}

package org.bloomspell.filter.internal;

/** k positions anywhere in one array of bits. */
public record ClassicLayout(long cells, int hashes) implements GrowableLayout {
  @Override
  public boolean contains(Bits bits, long hash) {
    long state = hash;
    for (int i = 0; i < hashes; i++) {
      if ((bits.shifted(Positions.reduce(state, cells)) & 1) == 0) {
        return false;
      }
      state = Positions.next(state);
    }
    return true;
  }

  @Override
  public long[] positions(long hash) {
    long[] positions = new long[hashes];
    long state = hash;
    for (int i = 0; i < hashes; i++) {
      positions[i] = Positions.reduce(state, cells);
      state = Positions.next(state);
    }
    return positions;
  }

  @Override
  public double expectedFpp(Bits bits) {
    return Math.pow((double) occupied(bits) / cells, hashes);
  }
}

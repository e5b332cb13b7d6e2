package org.bloomspell.filter.internal;

/** One position in each of k equal arrays, laid end to end. */
record PartitionedLayout(long partBits, int hashes) implements GrowableLayout {
  @Override
  public boolean contains(Bits bits, long hash) {
    long state = hash;
    for (long start = 0; start < cells(); start += partBits) {
      if ((bits.shifted(start + Positions.reduce(state, partBits)) & 1) == 0) {
        return false;
      }
      state = Positions.next(state);
    }
    return true;
  }

  @Override
  public long position(long hash, long state, int index) {
    return index * partBits + Positions.reduce(state, partBits);
  }

  @Override
  public long cells() {
    return partBits * hashes;
  }

  @Override
  public double expectedEpsilon(Bits bits) {
    double rate = 1;
    for (long start = 0; start < cells(); start += partBits) {
      rate *= (double) bits.ones(start, start + partBits) / partBits;
    }
    return rate;
  }
}

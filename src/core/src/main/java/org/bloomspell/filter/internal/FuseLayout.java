package org.bloomspell.filter.internal;

/** A key is present when its slots in three neighbouring segments XOR to its fingerprint. */
record FuseLayout(FuseGeometry table) implements HashLayout {
  @Override
  public boolean contains(Bits bits, long hash) {
    return mismatch(bits, hash) == 0;
  }

  /** Returns the fingerprint XOR the three slots. */
  long mismatch(Bits bits, long hash) {
    long state = Positions.salted(hash, table.salt());
    long segment = Positions.reduce(state, table.segments() - 2);
    long sum = 0;
    for (int i = 0; i < FuseGeometry.ARITY; i++) {
      state = Positions.next(state);
      sum ^= cell(bits, slot(segment + i, state));
    }
    return sum ^ (Positions.next(state) >>> (Long.SIZE - table.width()));
  }

  @Override
  public long[] positions(long hash) {
    long[] slots = new long[FuseGeometry.ARITY];
    long state = Positions.salted(hash, table.salt());
    long segment = Positions.reduce(state, table.segments() - 2);
    for (int i = 0; i < slots.length; i++) {
      state = Positions.next(state);
      slots[i] = slot(segment + i, state);
    }
    return slots;
  }

  private long slot(long segment, long state) {
    return (segment << table.segmentLog()) + (state >>> (Long.SIZE - table.segmentLog()));
  }

  @Override
  public long cells() {
    return table.slots();
  }

  @Override
  public long cell(Bits bits, long position) {
    return bits.field(position * table.width(), table.width());
  }

  @Override
  public long occupied(Bits bits) {
    long occupied = 0;
    for (long slot = 0; slot < cells(); slot++) {
      occupied += cell(bits, slot) == 0 ? 0 : 1;
    }
    return occupied;
  }

  @Override
  public double expectedEpsilon(Bits bits) {
    return Math.scalb(1.0, -table.width());
  }
}

package org.bloomspell.filter.internal;

/**
 * The classic positions over four-bit counters. A counter that reaches 15 stays there: it has lost
 * count, and lowering it could lose a key.
 */
record CountingLayout(long cells, int hashes) implements GrowableLayout {
  static final int COUNTER_BITS = 4;
  private static final long STUCK = 15;
  private static final int COUNTERS_A_WORD = Long.SIZE / COUNTER_BITS;

  @Override
  public boolean contains(Bits bits, long hash) {
    long state = hash;
    for (int i = 0; i < hashes; i++) {
      if (cell(bits, Positions.reduce(state, cells)) == 0) {
        return false;
      }
      state = Positions.next(state);
    }
    return true;
  }

  @Override
  public long position(long hash, long state, int index) {
    return Positions.reduce(state, cells);
  }

  @Override
  public int cellBits() {
    return COUNTER_BITS;
  }

  @Override
  public long cell(Bits bits, long position) {
    return bits.shifted(position * COUNTER_BITS) & STUCK;
  }

  @Override
  public long occupied(Bits bits) {
    long occupied = 0;
    for (long i = 0; i < bits.wordCount(); i++) {
      long pairs = bits.word(i) | (bits.word(i) >>> 1);
      occupied += Long.bitCount((pairs | (pairs >>> 2)) & 0x1111111111111111L);
    }
    return occupied;
  }

  @Override
  public double expectedEpsilon(Bits bits) {
    return Math.pow((double) occupied(bits) / cells, hashes);
  }

  @Override
  public int add(HeapBits bits, long hash) {
    int fresh = 0;
    for (long position : positions(hash)) {
      fresh += change(bits, position, 1) == 0 ? 1 : 0;
    }
    return fresh;
  }

  @Override
  public boolean addUnshared(HeapBits bits, long hash) {
    return add(bits, hash) > 0;
  }

  @Override
  public void unite(HeapBits bits, long index, long other) {
    for (int i = 0; i < COUNTERS_A_WORD; i++) {
      change(bits, index * COUNTERS_A_WORD + i, (other >>> (i * COUNTER_BITS)) & STUCK);
    }
  }

  void remove(HeapBits bits, long hash) {
    for (long position : positions(hash)) {
      change(bits, position, -1);
    }
  }

  /** Moves a counter atomically within 0 to 15, and returns its old value. */
  private static long change(HeapBits bits, long position, long by) {
    long index = position / COUNTERS_A_WORD;
    int shift = (int) (position % COUNTERS_A_WORD) * COUNTER_BITS;
    while (true) {
      long word = bits.word(index);
      long old = (word >>> shift) & STUCK;
      long next = old == STUCK ? STUCK : Math.max(0, Math.min(STUCK, old + by));
      if (next == old || bits.replace(index, word, word ^ ((old ^ next) << shift))) {
        return old;
      }
    }
  }
}

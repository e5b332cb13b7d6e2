package org.bloomspell.filter.internal;

import java.util.Arrays;

/** k positions anywhere in one array of bits. */
public record ClassicLayout(long cells, int hashes) implements GrowableLayout {
  private static final int GROUP = 4;

  /** A larger filter, of over 16 MiB, is mostly outside the processor's cache. */
  private static final long CACHED_BITS = 1L << 27;

  /**
   * Half the bits are set, so a branch after each read is a coin toss for an absent key. One branch
   * after four reads goes the same way 15 times in 16.
   */
  @Override
  public boolean contains(Bits bits, long hash) {
    if (cells > CACHED_BITS) {
      return containsInMemory(bits, hash);
    }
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

  /**
   * Stops at the first clear bit. The processor guesses that each bit is set and starts all the
   * reads at once, so a present key waits for memory once, and not once for each group.
   */
  private boolean containsInMemory(Bits bits, long hash) {
    long state = hash;
    for (int i = 0; i < hashes; i++) {
      if ((read(bits, state) & 1) == 0) {
        return false;
      }
      state = Positions.next(state);
    }
    return true;
  }

  /**
   * Reads one bit of every key that is still in the running, and then the next. No branch depends
   * on a bit, so many cache misses are under way at once, and an absent key costs two on average.
   */
  @Override
  public void containsEach(Bits bits, long[] states, int count, boolean[] answers, int from) {
    int[] keys = new int[count];
    Arrays.setAll(keys, key -> key);
    long[] words = new long[count];
    byte[] shifts = new byte[count];
    int left = count;
    for (int round = 0; round < hashes && left > 0; round++) {
      for (int i = 0; i < left; i++) {
        long position = Positions.reduce(states[i], cells);
        words[i] = position >>> 6;
        shifts[i] = (byte) position;
      }
      bits.gather(words, left);
      int kept = 0;
      for (int i = 0; i < left; i++) {
        states[kept] = Positions.next(states[i]);
        keys[kept] = keys[i];
        kept += (int) (words[i] >>> shifts[i]) & 1;
      }
      left = kept;
    }
    for (int i = 0; i < left; i++) {
      answers[from + keys[i]] = true;
    }
  }

  private long read(Bits bits, long state) {
    return bits.shifted(Positions.reduce(state, cells));
  }

  @Override
  public void addEachUnshared(HeapBits bits, long[] states, int count) {
    long range = cells;
    for (int round = 0; round < hashes; round++) {
      for (int key = 0; key < count; key++) {
        long position = Positions.reduce(states[key], range);
        bits.orUnshared(position >>> 6, 1L << position);
        states[key] = Positions.next(states[key]);
      }
    }
  }

  @Override
  public long position(long hash, long state, int index) {
    return Positions.reduce(state, cells);
  }

  @Override
  public double expectedEpsilon(Bits bits) {
    return Math.pow((double) occupied(bits) / cells, hashes);
  }
}

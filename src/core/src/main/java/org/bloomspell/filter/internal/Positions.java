package org.bloomspell.filter.internal;

/**
 * Turns one hash into many positions: step a 64-bit congruential generator, and scale each state to
 * the range. Unlike double hashing, where all k positions follow from two of them, this keeps the
 * whole hash in play, so small filters meet small rates.
 */
public final class Positions {
  /** A multiplier with good spectral figures, from Steele and Vigna. */
  private static final long MULTIPLIER = 0xD1342543DE82EF95L;

  private Positions() {}

  public static long next(long state) {
    return state * MULTIPLIER + 1;
  }

  /** SplitMix64, so that each salt scatters the keys afresh. */
  public static long salted(long hash, int salt) {
    long z = hash + Integer.toUnsignedLong(salt) * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** Returns ⌊state · range / 2^64⌋, taking the state as unsigned. */
  public static long reduce(long state, long range) {
    return Math.multiplyHigh(state, range) + ((state >> 63) & range);
  }
}

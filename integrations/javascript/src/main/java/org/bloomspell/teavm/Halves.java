package org.bloomspell.teavm;

import org.teavm.jso.JSBody;

/**
 * A 64-bit number that changes in place, as two halves, since each step on a {@code long} would
 * make a BigInt.
 */
public final class Halves {
  private int high;
  private int low;

  public Halves(long value) {
    set((int) (value >>> Integer.SIZE), (int) value);
  }

  public Halves() {}

  public int high() {
    return high;
  }

  public int low() {
    return low;
  }

  long toLong() {
    return ((long) high << Integer.SIZE) | Integer.toUnsignedLong(low);
  }

  public Halves set(int newHigh, int newLow) {
    high = newHigh;
    low = newLow;
    return this;
  }

  public Halves set(Halves other) {
    return set(other.high, other.low);
  }

  public Halves add(int otherHigh, int otherLow) {
    int sum = low + otherLow;
    return set(high + otherHigh + (((low & otherLow) | ((low | otherLow) & ~sum)) >>> 31), sum);
  }

  public Halves add(Halves other) {
    return add(other.high, other.low);
  }

  public Halves multiply(int otherHigh, int otherLow) {
    return set(upperHalf(low, otherLow) + high * otherLow + low * otherHigh, low * otherLow);
  }

  Halves multiply(Halves other) {
    return multiply(other.high, other.low);
  }

  /** Returns ⌊this · range / 2^64⌋, with all three unsigned. */
  public int reduce(int range) {
    int middle = high * range;
    int more = upperHalf(low, range);
    return upperHalf(high, range)
        + (((middle & more) | ((middle | more) & ~(middle + more))) >>> 31);
  }

  /** Returns the upper half of an unsigned product. Its lower half corrects a double's rounding. */
  @JSBody(
      params = {"a", "b"},
      script =
          "return Math.round(((a >>> 0) * (b >>> 0) - (Math.imul(a, b) >>> 0)) / 4294967296) | 0;")
  private static native int upperHalf(int a, int b);

  /** Takes a distance from 1 to 31. */
  Halves rotate(int distance) {
    return set((high << distance) | (low >>> -distance), (low << distance) | (high >>> -distance));
  }

  public Halves xor(int otherHigh, int otherLow) {
    return set(high ^ otherHigh, low ^ otherLow);
  }

  Halves xor(Halves other) {
    return xor(other.high, other.low);
  }

  /** XORs it with itself, shifted right by 1 to 31 bits. */
  public Halves xorShift(int distance) {
    return xor(high >>> distance, (high << -distance) | (low >>> distance));
  }
}

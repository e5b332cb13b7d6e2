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
    return set(high + otherHigh + carry(low, otherLow), low + otherLow);
  }

  /** Returns 1 if an unsigned sum overflows, or else 0. */
  static int carry(int a, int b) {
    return ((a & b) | ((a | b) & ~(a + b))) >>> 31;
  }

  public Halves add(Halves other) {
    return add(other.high, other.low);
  }

  public Halves multiply(int otherHigh, int otherLow) {
    return set(highOfProduct(high, low, otherHigh, otherLow), low * otherLow);
  }

  /** Returns the high half of a product's 64 bits. The low half is {@code low * otherLow}. */
  public static int highOfProduct(int high, int low, int otherHigh, int otherLow) {
    int inner =
        times(low >>> 16, otherLow & 0xFFFF) + (times(low & 0xFFFF, otherLow & 0xFFFF) >>> 16);
    int outer = times(low & 0xFFFF, otherLow >>> 16) + (inner & 0xFFFF);
    return times(low >>> 16, otherLow >>> 16)
        + (inner >>> 16)
        + (outer >>> 16)
        + times(high, otherLow)
        + times(low, otherHigh);
  }

  /** TeaVM's own product goes through a variable, which V8 must check at each call. */
  @JSBody(
      params = {"a", "b"},
      script = "return Math.imul(a, b);")
  static native int times(int a, int b);

  Halves multiply(Halves other) {
    return multiply(other.high, other.low);
  }

  /** Returns ⌊number · range / 2^64⌋, for an unsigned number and a range that is not negative. */
  public static int reduce(int high, int low, int range) {
    int middle = high * range;
    int most = upperHalf(high, range);
    // The low half adds less than the range to the middle, which therefore seldom overflows.
    return carry(middle, range) == 0 ? most : most + carry(middle, upperHalf(low, range));
  }

  /** Returns the upper half of an unsigned product, from four products of 16 bits. */
  private static int upperHalf(int a, int b) {
    return highOfProduct(0, a, 0, b);
  }

  /** Takes a distance from 1 to 31. */
  Halves rotate(int distance) {
    return set(rotated(high, low, distance), rotated(low, high, distance));
  }

  /** Returns one half of a number after a rotation to the left by 1 to 31 bits. */
  static int rotated(int half, int otherHalf, int distance) {
    return (half << distance) | (otherHalf >>> -distance);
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

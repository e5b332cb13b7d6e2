package org.bloomspell.filter.internal;

import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.endings.CodeLengths;

/**
 * A request for a filter, which becomes a {@link Shape} once the number of keys is known.
 *
 * @param capacity 0 where the keys decide
 * @param bits 0 where the rate decides
 */
public record Plan(
    FilterKind kind,
    double epsilon,
    long capacity,
    long bits,
    int hashes,
    long seed,
    KeyStyle style) {
  public static final Plan DEFAULT =
      new Plan(FilterKind.CLASSIC, 0.001, 0, 0, 0, 0, KeyStyle.VERBATIM);

  public Plan withKind(FilterKind value) {
    return new Plan(value, epsilon, capacity, bits, hashes, seed, style);
  }

  public Plan withEpsilon(double value) {
    require(
        value > 0 && value < 1, "the false-positive rate must lie between 0 and 1, not " + value);
    return new Plan(kind, value, capacity, bits, hashes, seed, style);
  }

  public Plan withCapacity(long value) {
    require(value >= 0, "the capacity cannot be negative: " + value);
    return new Plan(kind, epsilon, Math.max(value, Sizing.MIN_KEYS), bits, hashes, seed, style);
  }

  public Plan withSize(long m, int k) {
    require(
        m >= 1 && m <= Bits.MAX_BITS,
        "a filter has from 1 to " + Bits.MAX_BITS + " bits, not " + m);
    require(
        k >= 1 && k <= Sizing.MAX_HASHES,
        "a filter has from 1 to " + Sizing.MAX_HASHES + " hashes, not " + k);
    return new Plan(kind, epsilon, capacity, m, k, seed, style);
  }

  public Plan withSeed(long value) {
    return new Plan(kind, epsilon, capacity, bits, hashes, value, style);
  }

  public Plan withStyle(KeyStyle value) {
    return new Plan(kind, epsilon, capacity, bits, hashes, seed, value);
  }

  private boolean isSized() {
    return capacity > 0 || bits > 0;
  }

  /** Returns whether a kind is made from all its keys at once, and cannot change afterwards. */
  public static boolean isFixed(FilterKind kind) {
    return kind == FilterKind.FUSE || kind == FilterKind.COMPACT;
  }

  /** Counters must see each key once, so that kind needs every hash first. */
  public boolean canStream() {
    return isSized() && kind != FilterKind.COUNTING && !isFixed(kind);
  }

  /** Refuses requests that the kind cannot meet. */
  public void checkKind() {
    require(
        !isFixed(kind) || !isSized(),
        "a "
            + kind
            + " filter is sized by its keys alone; the classic kind takes a capacity or a size");
    require(
        kind != FilterKind.COMPACT || CodeLengths.plain(epsilon) <= Long.SIZE,
        "a compact filter cannot reach a rate of " + epsilon + "; the classic kind can");
    require(
        kind != FilterKind.PARTITIONED || bits >= hashes,
        "a partitioned filter needs at least one bit for each hash");
  }

  /** Returns the shape of a filter that has no keys yet. */
  public Shape emptyShape() {
    require(
        !isFixed(kind), "a " + kind + " filter cannot take keys one by one; the classic kind can");
    require(isSized(), "an empty filter needs a capacity or a size");
    checkKind();
    // With m and k alone, the natural capacity is the one that sets half the cells.
    return shapeFor(bits == 0 ? 0 : Math.round(Sizing.cells(kind, bits) * Sizing.LN2 / hashes));
  }

  /** Returns the shape for this many keys, for a kind that is not fixed. */
  public Shape shapeFor(long keys) {
    long n = capacity > 0 ? capacity : Math.max(keys, Sizing.MIN_KEYS);
    if (bits > 0) {
      long m = Sizing.wholeUnits(kind, bits);
      double rate =
          Math.min(
              Math.nextDown(1.0), Math.max(Double.MIN_NORMAL, Sizing.rate(kind, n, m, hashes)));
      return new Shape(kind, m, hashes, seed, n, rate, 0, style);
    }
    Sizing.Size size = Sizing.size(kind, n, epsilon);
    return new Shape(kind, size.bits(), size.hashes(), seed, n, epsilon, 0, style);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}

package org.bloomspell.filter.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.endings.CodeLengths;

/** The maths of size and error rate. It uses StrictMath, so every machine sizes alike. */
public final class Sizing {
  /** Fewer keys are sized as this many, because the formula gives too few bits there. */
  public static final int MIN_KEYS = 64;

  public static final double LN2 = StrictMath.log(2);
  static final int MAX_HASHES = 1024;

  /** The m and k of a filter. */
  public record Size(long bits, int hashes) {}

  private Sizing() {}

  /** Returns the size at which n keys meet a rate. */
  public static Size size(FilterKind kind, long n, double epsilon) {
    long m = (long) Math.ceil(n * -StrictMath.log(epsilon) / (LN2 * LN2));
    int k = bestHashes(n, m);
    if (k > MAX_HASHES) {
      throw new IllegalArgumentException(
          "a rate of "
              + epsilon
              + " needs more than "
              + MAX_HASHES
              + " hashes; choose a larger one");
    }
    if (m > Long.MAX_VALUE / BlockedLayout.BLOCK_BITS) {
      throw new IllegalArgumentException(
          "a filter for " + n + " keys is too big for any memory; lower the capacity");
    }
    return switch (kind) {
      case CLASSIC, PARTITIONED -> new Size(m, k);
      case COUNTING -> new Size(m * CountingLayout.COUNTER_BITS, k);
      case BLOCKED -> BlockedSizing.size(n, epsilon, new Size(m, k));
      case FUSE -> new Size(FuseGeometry.forKeys(n, epsilon).bits(), FuseGeometry.ARITY);
      // That is about what it takes if it finds no endings.
      case COMPACT -> new Size(n * CodeLengths.plain(epsilon), 1);
    };
  }

  public static int bestHashes(long n, long m) {
    return (int) Math.min(Integer.MAX_VALUE, Math.max(1, Math.round((double) m / n * LN2)));
  }

  /** Returns the rate below which no size can go, as two keys may have the same 64-bit hash. */
  public static double lowestRate(long keys) {
    return Math.scalb((double) keys, -Long.SIZE);
  }

  /**
   * Returns a round capacity for a number of keys, with a margin for chance and estimation error.
   */
  public static long capacityFor(long keys) {
    return new BigDecimal(1.02 * keys + 4 * Math.sqrt((double) keys))
        .round(new MathContext(2, RoundingMode.CEILING))
        .longValue();
  }

  /** Returns the textbook rate, (1 − e^(−kn/m))^k. */
  public static double classicRate(double n, double m, int k) {
    return StrictMath.pow(-StrictMath.expm1(-k * n / m), k);
  }

  static double rate(FilterKind kind, long n, long bits, int k) {
    return kind == FilterKind.BLOCKED
        ? new BlockedSizing(k).rate(n, bits / BlockedLayout.BLOCK_BITS)
        : classicRate((double) n, (double) cells(kind, bits), k);
  }

  /** Returns −(m/k)·ln(1 − ones/m). A full array counts as half a cell short, to stay finite. */
  public static double estimatedKeys(long ones, long m, int k) {
    return -((double) m / k) * StrictMath.log1p(-Math.min((double) ones, m - 0.5) / m);
  }

  static long cells(FilterKind kind, long bits) {
    return kind == FilterKind.COUNTING
        ? wholeUnits(kind, bits) / CountingLayout.COUNTER_BITS
        : bits;
  }

  static long wholeUnits(FilterKind kind, long bits) {
    int unit =
        switch (kind) {
          case BLOCKED -> BlockedLayout.BLOCK_BITS;
          case COUNTING -> CountingLayout.COUNTER_BITS;
          default -> 1;
        };
    return (bits + unit - 1) / unit * unit;
  }
}

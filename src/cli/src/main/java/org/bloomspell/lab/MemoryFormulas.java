package org.bloomspell.lab;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.bloomspell.filter.internal.Sizing;

/** The bytes that n keys take at a rate ε, by formula and rounded up. */
final class MemoryFormulas {
  private MemoryFormulas() {}

  static BigInteger bloom(long n, double epsilon) {
    return bytes(BigDecimal.valueOf(n * -StrictMath.log(epsilon) / (Sizing.LN2 * Sizing.LN2)));
  }

  static BigInteger fingerprintTable(long n, double epsilon) {
    return bytes(BigDecimal.valueOf(n * fingerprintBits(n, epsilon)));
  }

  static double fingerprintBits(long n, double epsilon) {
    return (StrictMath.log((double) n) - StrictMath.log(epsilon)) / Sizing.LN2;
  }

  /** Decimal arithmetic keeps n / 0.001 from landing a hair above a whole number. */
  static BigInteger bitStringArray(long n, double epsilon) {
    return bytes(
        BigDecimal.valueOf(n).divide(BigDecimal.valueOf(epsilon), 0, RoundingMode.CEILING));
  }

  static BigInteger bytes(BigDecimal bits) {
    return bits.divide(BigDecimal.valueOf(Byte.SIZE), 0, RoundingMode.CEILING).toBigInteger();
  }

  /** Estimates a HashSet of strings on a 64-bit JVM with compressed pointers. */
  static BigInteger hashSet(List<String> words) {
    long table = 4 * Long.highestOneBit(Math.max(16, words.size() * 8L / 3));
    long entries = 0;
    for (String word : words) {
      long text = word.chars().allMatch(c -> c < 0x100) ? word.length() : 2L * word.length();
      entries += 32 + 24 + (16 + text + 7) / 8 * 8; // The map's node, the String, and its array.
    }
    return BigInteger.valueOf(table + entries);
  }
}

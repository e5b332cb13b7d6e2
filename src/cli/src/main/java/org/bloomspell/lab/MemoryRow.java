package org.bloomspell.lab;

import java.math.BigInteger;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.bloomspell.filter.Filter;
import org.jspecify.annotations.Nullable;

/**
 * One way to hold some words. A null is a figure that it does not have.
 *
 * @param bytes by formula, where there is one
 * @param rate the false positive rate that it should have, which is 0 if it is exact
 */
public record MemoryRow(
    String name,
    @Nullable BigInteger bytes,
    double rate,
    @Nullable BigInteger measuredBytes,
    @Nullable Double measuredRate,
    String note) {
  MemoryRow(String name, @Nullable BigInteger bytes, double rate, String note) {
    this(name, bytes, rate, null, null, note);
  }

  static MemoryRow exact(String name, long bytes, String note) {
    return new MemoryRow(name, BigInteger.valueOf(bytes), 0, BigInteger.valueOf(bytes), null, note);
  }

  public boolean isExact() {
    return rate == 0;
  }

  /** Returns its bytes, or 0 if they are not known. */
  public double size() {
    return bytes == null ? 0 : Math.min(Double.MAX_VALUE / 16, bytes.doubleValue());
  }

  MemoryRow measured(long builtBytes, LongPredicate structure, int probes) {
    return new MemoryRow(
        name,
        bytes,
        rate,
        BigInteger.valueOf(builtBytes),
        // The bytes of a small number end in NULs, as no word does.
        (double) LongStream.range(0, probes).parallel().filter(structure).count() / probes,
        note);
  }

  MemoryRow measured(Filter filter, int probes) {
    return measured(Trials.bytes(filter), filter::mightContain, probes);
  }

  MemoryRow unbuilt() {
    return new MemoryRow(
        name, bytes, rate, note.isEmpty() ? "too big to build, so by formula only" : note);
  }
}

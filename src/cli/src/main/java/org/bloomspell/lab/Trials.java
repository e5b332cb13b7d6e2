package org.bloomspell.lab;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.StoredFilter;

/** Builds real filters, and probes them with keys that cannot be in them. */
final class Trials {
  private Trials() {}

  static Filter build(FilterOptions options, List<String> keys) {
    FilterBuilder builder = new FilterBuilder(options);
    keys.forEach(builder::add);
    return builder.build();
  }

  /**
   * Returns options for a classic filter of a fixed size. With one hash it is a bit-string array.
   */
  static FilterOptions sized(long bits, int hashes) {
    return FilterOptions.defaults().withSize(bits, hashes);
  }

  /** Counts the false negatives. */
  static double lost(Filter filter, List<String> stored) {
    return (double) stored.stream().filter(key -> !filter.mightContain(key)).count();
  }

  static long bytes(Filter filter) {
    return StoredFilter.of(filter).bits().wordCount() * Long.BYTES;
  }

  /** Returns the share of absent keys that pass. Each holds a NUL, which no list's word does. */
  static double falsePositiveRate(Predicate<String> structure, int probes) {
    return (double)
            IntStream.range(0, probes).parallel().filter(i -> structure.test("\0" + i)).count()
        / probes;
  }
}

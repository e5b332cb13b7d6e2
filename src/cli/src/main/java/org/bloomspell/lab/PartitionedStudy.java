package org.bloomspell.lab;

import java.util.List;
import org.bloomspell.filter.FilterKind;

/** Do k small arrays do as well as one of the same total size? */
final class PartitionedStudy {
  private static final int PART_BITS = 2000;
  private static final int MAX_KEYS = 250;

  private PartitionedStudy() {}

  static Study.Result run(StudyInputs setting) {
    Plot.Axis hashes = Plot.Axis.linear("hashes, k");
    Plot byHashes = new Plot("by-k", "Probed rate against k, with 250 keys", hashes, Plot.RATE);
    Plot byFill =
        new Plot(
            "by-k-from-fill", "Rate from the set bits against k, with 250 keys", hashes, Plot.RATE);
    Plot byKeys =
        new Plot(
            "by-n", "Probed rate against n, with k = 3", Plot.Axis.linear("keys, n"), Plot.RATE);
    for (HashFamily family : List.of(HashFamily.TABULATION, HashFamily.XXH64)) {
      for (FilterKind kind : List.of(FilterKind.PARTITIONED, FilterKind.CLASSIC)) {
        String series =
            (kind == FilterKind.CLASSIC ? "one array, " : "k arrays, ") + family.label();
        for (int k = 2; k <= 10; k++) {
          List<Measure> rates = measure(setting, family, kind, MAX_KEYS, k);
          byHashes.add(series, k, rates.get(0), theory(kind, MAX_KEYS, k));
          byFill.add(series, k, rates.get(1), theory(kind, MAX_KEYS, k));
        }
        for (int n = 50; n <= MAX_KEYS; n += 50) {
          byKeys.add(series, n, measure(setting, family, kind, n, 3).get(0), theory(kind, n, 3));
        }
      }
    }
    return Study.Result.of(
        List.of(byHashes, byFill, byKeys),
        "By probing, k arrays measure ",
        byHashes.ratio(series -> series.startsWith("k"), 1e-4),
        " times their formula and one array ",
        byHashes.ratio(series -> series.startsWith("one"), 1e-4),
        " times its own, and the two formulas differ by at most ",
        100
            * (theory(FilterKind.PARTITIONED, MAX_KEYS, 10)
                    / theory(FilterKind.CLASSIC, MAX_KEYS, 10)
                - 1),
        "%. From k = 7 the rate is too low to probe; the set bits imply ",
        byFill.ratio(series -> true, 0),
        " times theory over every k.");
  }

  private static List<Measure> measure(
      StudyInputs setting, HashFamily family, FilterKind kind, int n, int k) {
    return setting.repeat(
        10,
        random -> {
          NumberFilter.Keys keys =
              NumberFilter.Keys.random(
                  n, Math.max(5 * n, setting.scaled(200_000)), HashFamily.LARGE_PRIME, random);
          NumberFilter filter =
              NumberFilter.of(family, kind, k * PART_BITS, k, keys.stored(), random);
          return new double[] {filter.rate(keys.absent()), filter.expectedEpsilon()};
        });
  }

  private static double theory(FilterKind kind, int n, int k) {
    double m = k * PART_BITS;
    return Math.pow(
        1 - (kind == FilterKind.PARTITIONED ? Math.pow(1 - k / m, n) : Math.pow(1 - 1 / m, k * n)),
        k);
  }
}

package org.bloomspell.lab;

import java.util.List;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.Sizing;

/** How does the rate fall with memory, and do linear hashes keep up with XXH64? */
final class BitsPerKeyStudy {
  private static final int REPEATS = 5;
  private static final int SMALL_PRIME = 1_000_003;
  private static final String CONSECUTIVE = "linear, consecutive keys";
  private static final String SMALL = "linear, p = 1,000,003";

  private BitsPerKeyStudy() {}

  static Study.Result run(StudyInputs setting) {
    Plot byShare =
        new Plot("by-c", "Rate against bits a key", Plot.Axis.linear("bits a key, c"), Plot.RATE);
    Plot bySize =
        new Plot("by-m", "Rate against size, at a fixed n", Plot.Axis.linear("bits, m"), Plot.RATE);
    int few = setting.scaled(50_000);
    int many = setting.scaled(500_000);
    for (int step = 1; step <= 10; step++) {
      int bits = step * few;
      int hashes = Sizing.bestHashes(few, bits);
      addFamilies(setting, byShare, step, few, bits);
      byShare.add(
          CONSECUTIVE,
          step,
          setting.measure(
              4 * REPEATS,
              random -> {
                NumberFilter.Keys keys = NumberFilter.Keys.consecutive(few, few);
                return NumberFilter.of(
                        HashFamily.LINEAR, FilterKind.CLASSIC, bits, hashes, keys.stored(), random)
                    .rate(keys.absent());
              }),
          Sizing.classicRate(few, bits, hashes));

      int large = setting.scaled(step * 1_000_000);
      int more = Sizing.bestHashes(many, large);
      addFamilies(setting, bySize, large, many, large);
      bySize.add(
          SMALL,
          large,
          setting.measure(
              REPEATS,
              random -> {
                NumberFilter.Keys keys =
                    NumberFilter.Keys.random(many, many / 5, SMALL_PRIME, random);
                return NumberFilter.of(
                        () -> HashFamily.linear(random, SMALL_PRIME, large),
                        1,
                        large,
                        more,
                        keys.stored())
                    .rate(keys.absent());
              }),
          Sizing.classicRate(many, large, more));
    }
    List<Plot.Point> small = bySize.series(SMALL);
    Plot.Point last = small.get(small.size() - 1);
    return Study.Result.of(
        List.of(byShare, bySize),
        "On random keys XXH64 measures ",
        byShare.ratio("XXH64"::equals, 0),
        " times theory, and linear hashes with p = 2^31 − 1 measure ",
        byShare.ratio("linear"::equals, 0),
        " times. So linearity alone does not raise the rate. On consecutive keys linear hashes"
            + " scatter widely, but to both sides, averaging ",
        byShare.ratio(CONSECUTIVE::equals, 0),
        " times theory. A prime below m does raise it: the hash then reaches only p of the bits,"
            + " and gives ",
        last.measured().mean(),
        " where theory says ",
        last.theory(),
        ".");
  }

  private static void addFamilies(StudyInputs setting, Plot plot, double x, int n, int bits) {
    int hashes = Sizing.bestHashes(n, bits);
    for (HashFamily family : List.of(HashFamily.XXH64, HashFamily.LINEAR)) {
      Measure rate =
          setting.measure(
              REPEATS,
              random ->
                  NumberFilter.rateOnRandomKeys(
                      family, n, bits, hashes, setting.scaled(300_000), random));
      plot.add(family.label(), x, rate, Sizing.classicRate(n, bits, hashes));
    }
  }
}

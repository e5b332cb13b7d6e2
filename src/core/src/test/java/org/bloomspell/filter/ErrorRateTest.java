package org.bloomspell.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded, so each run sees the same figures. Bounds are four standard errors. */
class ErrorRateTest {
  private static final int FILTERS = 40;

  static Stream<Arguments> settings() {
    return Stream.of(1, 5, 64, 300, 5000)
        .flatMap(
            n ->
                Stream.of(0.1, 0.01, 1e-3, 1e-4)
                    .flatMap(
                        rate -> Stream.of(arguments(n, rate, true), arguments(n, rate, false))));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void measuredRateIsWithinSamplingErrorOfTheory(int n, double target, boolean typos) {
    List<String> keys = typos ? Keys.words(n, n) : Keys.numbered("user", n);
    int count = (int) Math.max(2000, 10 / target);
    List<String> probes =
        typos ? nearMisses(keys, count) : Keys.numbered("user", n + count).subList(n, n + count);
    double[] rates = new double[FILTERS];
    double theory = 0;
    for (int seed = 0; seed < FILTERS; seed++) {
      Filter filter =
          Keys.filter(FilterOptions.defaults().withEpsilon(target).withSeed(seed), keys);
      assertThat(keys).allMatch(filter::mightContain);
      rates[seed] = (double) probes.stream().filter(filter::mightContain).count() / count;
      theory = exactRate(n, (int) filter.bitSize(), filter.hashCount());
    }
    double mean = Arrays.stream(rates).average().orElseThrow();
    double variance =
        Arrays.stream(rates).map(rate -> (rate - mean) * (rate - mean)).sum() / (FILTERS - 1);
    assertThat(mean)
        .isCloseTo(theory, within(4 * Math.sqrt(Math.max(variance, theory / count) / FILTERS)));
    assertThat(theory).isLessThan(1.04 * target);
  }

  /** Double hashing fails here by orders of magnitude. */
  @ParameterizedTest
  @CsvSource({
    "1, 1e-7, 5000000",
    "64, 1e-5, 10000000",
    "64, 1e-6, 20000000",
    "64, 1e-7, 100000000"
  })
  @Tag("slow")
  void smallFiltersMeetTinyRates(int n, double target, int probes) {
    List<Filter> filters =
        IntStream.range(0, 50)
            .mapToObj(
                seed ->
                    Keys.filter(
                        FilterOptions.defaults().withEpsilon(target).withSeed(seed),
                        Keys.numbered("-", n)))
            .toList();
    long hits =
        IntStream.range(0, probes / filters.size())
            .parallel()
            .mapToObj(Integer::toString)
            .mapToLong(key -> filters.stream().filter(filter -> filter.mightContain(key)).count())
            .sum();
    double expected =
        probes * filters.stream().mapToDouble(Filter::expectedEpsilon).average().orElseThrow();
    assertThat(expected).isLessThan(1.2 * probes * target);
    assertThat((double) hits).isCloseTo(expected, within(4 * Math.sqrt(expected)));
  }

  /** Averages (ones/m)^k over the number of set bits, where the textbook formula runs low. */
  private static double exactRate(int n, int m, int k) {
    if (n > 300) {
      return Math.pow(1 - Math.exp(-(double) k * n / m), k);
    }
    double[] chance = new double[Math.min(m, n * k) + 1];
    chance[0] = 1;
    for (int i = 0; i < n * k; i++) {
      for (int ones = Math.min(i + 1, m); ones >= 0; ones--) {
        double next =
            (chance[ones] * ones + (ones == 0 ? 0 : chance[ones - 1] * (m - ones + 1))) / m;
        chance[ones] = next < 1e-100 ? 0 : next;
      }
    }
    return IntStream.range(0, chance.length)
        .mapToDouble(ones -> chance[ones] * Math.pow((double) ones / m, k))
        .sum();
  }

  /** Returns distinct strings that are one to three slips from a key. */
  private static List<String> nearMisses(List<String> keys, int count) {
    Random random = new Random(3);
    Set<String> stored = Set.copyOf(keys);
    return Stream.generate(
            () -> {
              StringBuilder typo = new StringBuilder(keys.get(random.nextInt(keys.size())));
              for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
                int at = random.nextInt(typo.length());
                typo.replace(
                    at, at + random.nextInt(2), Character.toString('a' + random.nextInt(26)));
              }
              return typo.toString();
            })
        .filter(typo -> !stored.contains(typo))
        .distinct()
        .limit(count)
        .toList();
  }
}

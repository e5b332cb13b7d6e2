package org.bloomspell.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.CompactLayout;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the compact kind to a filter's promise, on the queries that are hardest for it. */
class CompactFilterTest {
  private static final FilterOptions WORDS =
      FilterOptions.defaults().withKind(FilterKind.COMPACT).withWordRules(Locale.ROOT);

  private static long endings(Filter filter) {
    return ((CompactLayout) StoredFilter.of(filter).layout()).table().endings().size() - 1;
  }

  @Test
  void noWordIsLostFromNoKeysUp() {
    for (int n = 0; n < 20_000; n += 1 + n / 6) {
      List<String> words = Keys.inflected(n, n);
      double epsilon = new double[] {0.5, 0.03, 1e-3, 1e-11, 1e-19}[n % 5];
      Filter filter = Keys.filter(WORDS.withEpsilon(epsilon).withSeed(n), words);
      assertThat(words).allMatch(filter::mightContain);
      assertThat(filter.expectedEpsilon())
          .isLessThanOrEqualTo(Math.max(epsilon, Math.scalb(n, -64)));
      assertThat(filter.keyCount()).isEqualTo(n);
      assertThat(n < 2000 || epsilon == 0.5 || endings(filter) > 0)
          .as("%d words have endings", n)
          .isTrue();
    }
  }

  @Property(seed = "1", tries = 40)
  void noWordIsLostWhereAllOverlap(
      @ForAll @IntRange(min = 1, max = 3000) int count,
      @ForAll @IntRange(min = 1, max = 4) int letters) {
    Random random = new Random(count);
    List<String> words =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(letters == 1 ? 200 : 10), 0, letters)
                        .mapToObj(i -> "aéè𐐷".substring(i, i == 3 ? 5 : i + 1))
                        .collect(Collectors.joining()))
            .limit(count)
            .toList();
    assertThat(words).allMatch(Keys.filter(WORDS, words)::mightContain);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 10, 100, 1000, 30_000})
  void rateHoldsOnTyposAndWrongEndings(int count) {
    List<String> words = Keys.inflected(count, 2);
    NearMisses misses = new NearMisses(words);
    // A short list has few near misses, so it is tried under many seeds.
    int seeds = count <= 100 ? 400 : count <= 1000 ? 8 : 1;
    List<Measure> rates =
        new StudyInputs(words, count, 1)
            .repeat(
                seeds,
                random -> {
                  Filter filter =
                      Keys.filter(WORDS.withEpsilon(0.02).withSeed(random.nextLong()), words);
                  return new double[] {
                    misses.rate(filter, () -> misses.typo(random), 100_000 / seeds),
                    misses.rate(filter, () -> misses.wrongEnding(random), 100_000 / seeds)
                  };
                });
    assertThat(rates).allSatisfy(rate -> assertThat(rate.mean()).isLessThan(0.02 * 1.1));
    assertThat(rates.get(0).mean()).isGreaterThan(0.004);
  }

  @Test
  void worstEndingMeetsTheStatedRate() {
    Filter filter = Keys.filter(WORDS.withEpsilon(0.05), Keys.inflected(20_000, 3));
    double worst =
        ((CompactLayout) StoredFilter.of(filter).layout())
            .table().endings().stream()
                .map(ending -> new String(ending, UTF_8))
                .mapToDouble(
                    ending ->
                        IntStream.range(0, 20_000)
                                .filter(i -> filter.mightContain(i + "#" + ending))
                                .count()
                            / 20_000.0)
                .max()
                .orElseThrow();
    assertThat(worst).isCloseTo(filter.expectedEpsilon(), withinPercentage(10));
  }

  @Test
  void sameWordsGiveTheSameBytesInAnyOrder() {
    List<String> words = new ArrayList<>(Keys.inflected(10_000, 4));
    byte[] first = Keys.bytes(Keys.filter(WORDS, words));
    words.addAll(List.copyOf(words.subList(0, 999)));
    Collections.shuffle(words, new Random(1));
    assertThat(Keys.bytes(Keys.filter(WORDS, words))).isEqualTo(first);
  }

  @Test
  void verbatimKeysTeachItNothing() {
    List<String> passwords = Keys.inflected(10_000, 5);
    Filter filter = Keys.filter(FilterOptions.defaults().withKind(FilterKind.COMPACT), passwords);
    assertThat(endings(filter)).isZero();
    assertThat(filter.bitSize() / 10_000.0).isBetween(10.0, 10.3);
  }

  @Test
  void englishTakesUnderSixBitsAWord(@TempDir Path home) throws IOException {
    Cli cli = new Cli(home);
    Path filter = home.resolve("a.bloom");
    assertThat(
            cli.run(
                    "build",
                    "dictionaries/en_US.json",
                    "--kind",
                    "compact",
                    "--suggestions",
                    "-o",
                    filter)
                .succeeded()
                .out())
        .contains("endings", "at most 0.00");
    assertThat(
            8.0
                * Keys.bytes(FilterFile.read(filter)).length
                / cli.info(filter).get("words").asLong())
        .isLessThan(6);
    assertThat(BundledDictionaries.graph("en_US").words()).allMatch(Speller.load(filter)::isKnown);
    assertThat(cli.run("suggest", "-d", filter, "recieve").out()).contains("unknown\treceive");
    assertThat(cli.input("Walking wrod").run("check", "-d", filter, "--format", "list").lines())
        .containsExactly("wrod");
    assertThat(cli.input(":explain walking").run("shell", filter).out())
        .contains("stem walk + ing: class", "has this ending");
    assertThat(cli.run("compare", filter).out()).contains("A compact filter");
    cli.run("add", filter, "wrod").refused("a compact filter cannot change", "--kind classic");
    FilterFile.write(FilterFile.read(filter), filter);
    cli.run("merge", filter, filter, "-o", home.resolve("b.bloom"))
        .refused("a compact filter cannot change");
    cli.input("a")
        .run("build", "-", "--kind", "compact", "--capacity", 9, "-o", filter)
        .refused("sized by its keys alone");
  }
}

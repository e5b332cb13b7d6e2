package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.FilterFile;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No write misses its rate, or loses a word, unless it is forced. */
class KeptRateTest {
  private static final List<String> WORDS = Keys.words(3000, 1);
  @TempDir Path home;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(home);
  }

  private static String words(int from, int to) {
    return String.join(" ", WORDS.subList(from, to));
  }

  private Cli piping(int from, int to) {
    return cli.input(words(from, to).replace(' ', '\n'));
  }

  private void assertKeepsRateAndWords(Path filter, int words) {
    JsonNode facts = cli.info(filter);
    assertThat(facts.get("expectedEpsilon").asDouble())
        .isLessThanOrEqualTo(1.1 * facts.get("targetEpsilon").asDouble());
    piping(0, words).run("query", "-d", filter).succeeded();
  }

  private static String advisedCapacity(Outcome refusal) {
    refusal.refused("bloomspell build LIST --capacity ");
    return refusal.err().replaceFirst("(?s).*--capacity (\\d+).*", "$1");
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSIC", "PARTITIONED", "BLOCKED", "COUNTING"})
  void smallListsAndHighRatesMeetTheirTargetWhateverTheirLuck(FilterKind kind) {
    for (int seed = 0; seed < 60; seed++) {
      FilterOptions options =
          FilterOptions.defaults()
              .withKind(kind)
              .withSeed(seed)
              .withEpsilon(seed % 10 == 0 ? 0.85 : 0.001);
      Filter filter =
          Keys.filter(seed % 2 == 0 ? options : options.withCapacity(70), WORDS.subList(0, 70));
      assertThat(filter.expectedEpsilon()).isLessThanOrEqualTo(1.1 * filter.targetEpsilon());
    }
  }

  @Test
  void buildPastItsCapacityIsRefusedWithOneThatWorks() throws IOException {
    Path filter = cli.build("a", "apple");
    byte[] before = Files.readAllBytes(filter);
    String capacity =
        advisedCapacity(piping(0, 3000).run("build", "-", "--capacity", 300, "-o", filter));
    assertThat(filter).hasBinaryContent(before);
    assertKeepsRateAndWords(cli.build("a", words(0, 3000), "--capacity", capacity), 3000);
    assertKeepsRateAndWords(
        cli.build("b", words(0, 3000), "--capacity", 300, "--suggestions"), 3000);
    cli.build("c", words(0, 3000), "--capacity", 300, "--bits", 1000, "--hashes", 2);
    cli.input("apple")
        .run("build", "-", "-e", "1e-30", "-o", filter)
        .refused("64-bit hashes", "below 5.4");
  }

  @Test
  void fullFilterRefusesMoreUnlessForced() throws IOException {
    Path filter = cli.build("a", words(0, 1000));
    byte[] before = Files.readAllBytes(filter);
    advisedCapacity(piping(1000, 1050).run("add", filter));
    advisedCapacity(cli.input(":add " + words(1000, 1050) + "\n:save\n").run("shell", filter));
    assertThat(filter).hasBinaryContent(before);
    assertThat(piping(1000, 1050).run("add", "--force", filter).succeeded().out())
        .contains("expected rate is now");
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSIC", "PARTITIONED", "BLOCKED", "COUNTING"})
  void fullFilterWithAGraphGrows(FilterKind kind) {
    Path filter = cli.build("a", words(0, 500) + " iPhone Fuß", "--suggestions", "--kind", kind);
    assertThat(piping(500, 2000).run("add", filter).succeeded().out()).contains("it grew");
    cli.input(":add " + words(2000, 3000) + "\n:save\n").run("shell", filter).succeeded();
    assertKeepsRateAndWords(filter, 3000);
    cli.run("query", "-d", filter, "IPHONE", "FUSS").succeeded();
  }

  @Test
  void filterDoesNotGrowFromAGraphThatLacksSomeOfItsWords() {
    String tooLongForAGraph = "long".repeat(20);
    Path filter =
        cli.build("a", words(0, 500) + " " + tooLongForAGraph, "--suggestions", "--capacity", 100);
    advisedCapacity(piping(500, 2000).run("add", filter));
    cli.run("query", "-d", filter, tooLongForAGraph).succeeded();
  }

  @Test
  void mergeRefusesOrBuildsTheUnionFromGraphs() {
    Path merged = home.resolve("m.bloom");
    advisedCapacity(
        cli.run(
            "merge",
            cli.build("a", words(0, 1000)),
            cli.build("b", words(1000, 3000)),
            "-o",
            merged));
    String capacity =
        advisedCapacity(
            cli.run(
                "merge",
                cli.build("a", words(0, 1500)),
                cli.build("b", words(1500, 3000)),
                "-o",
                merged));
    assertThat(merged).doesNotExist();
    cli.run(
            "merge",
            cli.build("a", words(0, 1500), "--capacity", capacity),
            cli.build("b", words(1500, 3000), "--capacity", capacity),
            "-o",
            merged)
        .succeeded();
    assertKeepsRateAndWords(merged, 3000);
    cli.run(
            "merge",
            cli.build("a", words(0, 1000), "--suggestions"),
            cli.build("b", words(900, 3000), "--suggestions", "--kind", "fuse"),
            "-o",
            merged)
        .succeeded();
    assertKeepsRateAndWords(merged, 3000);
    assertThat(cli.info(merged).get("words").asInt()).isEqualTo(3000);
  }

  @Test
  void graphIsNotLostInAMerge() {
    Path filter = cli.build("a", "apple", "--capacity", 100, "--suggestions");
    Path other = cli.build("b", "pear", "--capacity", 100);
    cli.run("merge", filter, other, "-o", filter).refused("would lose its word graph");
  }

  @Test
  void libraryWritesAnOverfullFilterOnlyByForce() throws IOException {
    BloomFilter filter = BloomFilter.sizedFor(100, 0.001);
    filter.addAll(WORDS);
    Path path = home.resolve("a.bloom");
    assertThatIOException()
        .isThrownBy(() -> FilterFile.write(filter, path))
        .withMessageContaining("sized for");
    FilterFile.write(filter, path, true);
    assertThat(FilterFile.read(path)).isEqualTo(filter);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void falsePositiveIsNeverRemoved(boolean graph) throws IOException {
    Path filter =
        cli.build(
            "a",
            words(0, 1000),
            "--kind",
            "counting",
            "-e",
            0.05,
            graph ? "--suggestions" : "--seed=0");
    Path list = cli.file("a.txt", words(0, 1000).replace(' ', '\n'));
    String falsePositive =
        WORDS.stream()
            .skip(1000)
            .filter(FilterFile.read(filter)::mightContain)
            .findFirst()
            .orElseThrow();
    String cause = graph ? "is not in it" : "may be a false positive";
    cli.run("remove", filter, falsePositive).refused(cause);
    cli.run("remove", "--words", list, filter, falsePositive).refused(cause);
    cli.input(":remove " + falsePositive + "\n:save\n").run("shell", filter).refused(cause);
    cli.run("remove", "--words", list, filter, WORDS.get(999)).succeeded();
    cli.input(":remove --words " + list + " " + WORDS.get(998) + "\n:save\n")
        .run("shell", filter)
        .succeeded();
    assertKeepsRateAndWords(filter, 998);
    assertThat(cli.info(filter).get("words").asInt()).isEqualTo(998);
  }
}

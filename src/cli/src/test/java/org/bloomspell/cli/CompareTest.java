package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest {
  @TempDir Path home;

  @Test
  void builtStructuresMatchTheirFormulas() throws IOException {
    Cli cli = new Cli(home);
    String words = String.join("\n", Keys.words(10_000, 1));
    JsonNode report =
        cli.run(
                "compare",
                cli.build("a", words, "--epsilon", 0.01),
                "--words",
                cli.file("a.txt", words),
                "--json")
            .succeeded()
            .json();
    assertThat(Stream.of(0, 1, 2).map(row -> report.at("/structures/" + row + "/bytes").asLong()))
        .containsExactly(11_984L, 24_915L, 125_000L);
    for (int i = 0; i < 3; i++) {
      JsonNode row = report.get("structures").get(i);
      assertThat(row.get("measuredBytes").asLong())
          .isCloseTo(row.get("bytes").asLong(), withinPercentage(1));
      assertThat(row.get("measuredEpsilon").asDouble()).isCloseTo(0.01, withinPercentage(15));
    }
    assertThat(report.findValuesAsText("name"))
        .contains(
            "Partitioned filter",
            "Blocked filter",
            "Counting filter",
            "Fuse filter",
            "Word graph",
            "Raw list",
            "HashSet");
  }

  @Test
  void rawListIsTheWordsAlone() throws IOException {
    Cli cli = new Cli(home);
    assertThat(
            cli.run("compare", cli.file("a.json", "{\"apple\": 1000, \"pear\": 20}"), "-e", 0.1)
                .out())
        .containsPattern("Raw list +11 ");
  }

  @Test
  void arrayTooBigToBuildIsGivenByFormula() throws IOException {
    Cli cli = new Cli(home);
    assertThat(
            cli.run(
                    "compare",
                    cli.build("a", "apple pear", "--epsilon", "1e-12"),
                    "--words",
                    cli.file("a.txt", "apple\npear"))
                .succeeded()
                .out())
        .contains(
            "250,000,000,000", "Bit-string array: too big to build", "HashSet: an estimate", "█");
  }

  @Test
  void refusesAnotherFiltersList() throws IOException {
    Cli cli = new Cli(home);
    cli.run("compare", cli.build("a", "apple"), "--words", cli.file("a.txt", "pear"))
        .refused("not in the filter");
  }

  @ParameterizedTest
  @EnumSource
  void givenFilterIsAMarkedRowThatMatchesItsFile(FilterKind kind) throws IOException {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", String.join(" ", Keys.words(1000, 1)), "--kind", kind);
    JsonNode report = cli.run("compare", filter, "--json").succeeded().json();
    JsonNode given =
        report.findParents("given").stream()
            .filter(row -> row.get("given").asBoolean())
            .findFirst()
            .orElseThrow();
    assertThat(given.get("bytes").asLong()).isEqualTo(Files.size(filter) - 116);
    assertThat(report.findValuesAsText("given")).containsOnlyOnce("true");
    assertThat(report.findValuesAsText("name"))
        .filteredOn(name -> name.endsWith(" filter"))
        .hasSize(FilterKind.values().length);
    assertThat(report.get("smallest").asText())
        .isEqualTo(kind == FilterKind.COMPACT ? "This filter" : "Compact filter");
    assertThat(given.get("expectedEpsilon")).isEqualTo(cli.info(filter).get("expectedEpsilon"));
    assertThat(cli.run("compare", filter).out())
        .contains("> This filter", "A " + kind + " filter")
        .doesNotContain("room for");
  }

  @Test
  void roomyFilterIsShownAtItsRealSizeBesideATightOne() throws IOException {
    Cli cli = new Cli(home);
    String words = String.join(" ", Keys.words(10_000, 1));
    Path roomy = cli.build("a", words, "--capacity", 1_000_000);
    assertThat(cli.run("compare", roomy).out())
        .containsPattern("> This filter +1,797,200")
        .contains(
            "larger than the fingerprint table and the bit-string array",
            String.format("would take %,d bytes", Files.size(cli.build("b", words)) - 116));
  }

  @Test
  void listIsComparedBeforeItHasAFilter() throws IOException {
    Cli cli = new Cli(home);
    List<String> words = Keys.numbered("word", 5000);
    String text = String.join("\n", words);
    JsonNode report =
        cli.run("compare", cli.file("a.txt", text), "-e", 0.01, "--json").succeeded().json();
    assertThat(report.findValuesAsText("given")).containsOnly("false");
    assertThat(report.at("/structures/0/measuredBytes").asLong())
        .isEqualTo(Files.size(cli.build("a", text, "-e", 0.01)) - 116);
    List<JsonNode> rows = report.findParents("exact");
    assertThat(rows)
        .filteredOn(row -> row.get("exact").asBoolean())
        .map(row -> row.get("name").asText())
        .containsExactly("Word graph", "Raw list", "HashSet", "Gzipped list");
    assertThat(report.get("smallest"))
        .isEqualTo(
            Collections.min(rows, Comparator.comparingLong(row -> row.get("bytes").asLong()))
                .get("name"));
    assertThat(cli.input(text).run("compare", "-").succeeded().out())
        .contains("5,000 words", "Smallest exact: the word graph");
    cli.run("compare", home.resolve("a.bloom"), "-e", 0.1).refused("its own --epsilon");
  }

  @Test
  void saysWhenTheFilterHoldsMoreThanTheList() throws IOException {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "apple pear iPhone");
    assertThat(
            cli.run("compare", filter, "--words", cli.file("a.txt", "apple\npear\niPhone"))
                .succeeded()
                .err())
        .isEmpty();
    cli.run("compare", filter, "--words", cli.file("a.txt", "apple"))
        .refused("holds more", "4 words against 1");
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 50, 80})
  void everyLineFitsTheTerminal(int columns) throws IOException {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "apple pear", "--capacity", 100_000);
    Path list = cli.file("a.txt", "apple\npear");
    List<String> lines =
        cli.onTerminal(columns)
            .input(":info\n:help\n:compare\n:compare " + list)
            .run("shell", filter)
            .succeeded()
            .lines();
    assertThat(lines)
        .anyMatch(line -> line.contains("Gzipped list"))
        .allMatch(line -> line.length() <= columns);
  }
}

package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountsAndPhrasesTest {
  @TempDir Path home;

  private Outcome tryToBuild(String name, String text, Object... options) throws IOException {
    Cli cli = new Cli(home);
    return cli.run(
        Stream.concat(
                Stream.of("build", cli.file(name, text), "-o", home.resolve("a.bloom")),
                Stream.of(options))
            .toArray());
  }

  private String build(String name, String list, Object... options) throws IOException {
    return tryToBuild(name, list, options).succeeded().out();
  }

  private Speller built() throws IOException {
    return Speller.load(home.resolve("a.bloom"));
  }

  private List<String> suggest(String word) throws IOException {
    return built().suggest(word);
  }

  @Test
  void priceIsNoCountUnlessItIsChosen() throws IOException {
    String list = "[{'name':'hap','price':1},{'name':'hop','price':900}]";
    assertThat(build("a.json", list)).contains("words in field name, no counts");
    assertThat(build("a.json", list, "--count-column", "price")).contains("counts in field price");
    new Cli(home)
        .run(
            "build",
            home.resolve("a.json"),
            "--count-column",
            "cost",
            "-o",
            home.resolve("b.bloom"))
        .refused("no counts", "cost");
    new Cli(home)
        .input("word,n\nhop,3\n")
        .run("build", "-", "--count-column", "word", "-o", home.resolve("b.bloom"))
        .refused("--count-column n");
  }

  @Test
  void addKeepsCounts() throws IOException {
    build("a.txt", "hip 5000\nhap 40\n", "--suggestions");
    new Cli(home).input("hop 900000\nhep 2\n").run("add", home.resolve("a.bloom")).succeeded();
    assertThat(suggest("hp")).startsWith("hop", "hip", "hap");
  }

  @Test
  void summaryCountsComments() throws IOException {
    assertThat(build("a.txt", "apple\n#1secret\n\npear\n")).contains("2 skipped (1 comment)");
    assertThat(build("a.csv", "# one\n# two\nword,n\napple,3\n# three\n")).contains("(3 comments)");
  }

  @Test
  void ignoringCaseSuggestsAsListedUnlessCapitalsAreTheListsStyle() throws IOException {
    build("a.txt", "iPhone\nMcDonald\nParis\napple\n", "--ignore-case", "--suggestions");
    assertThat(
            Stream.of(suggest("iphoen"), suggest("mcdonlad"), suggest("pariss"))
                .flatMap(List::stream))
        .containsExactly("iPhone", "McDonald", "Paris");
    build("a.txt", "APPLE\nPEAR\n", "--ignore-case", "--suggestions");
    assertThat(suggest("aple")).containsExactly("apple");
    String subtitles = "you 2134713\nThe 1501908\nto 1156570\nWhat 501965\nand 40000\n";
    assertThat(
            new Cli(home).input(subtitles).run("build", "-", "-o", home.resolve("b.bloom")).err())
        .contains("such as The", "--ignore-case");
    build("a.txt", subtitles, "--ignore-case", "--suggestions");
    assertThat(suggest("waht")).startsWith("what");
  }

  @Test
  void listedAndAddedTermsAreKnown() throws IOException {
    build("a.txt", "ps5 controller 900\ncotton t-shirt 500\n", "--context");
    Cli cli = new Cli(home);
    assertThat(cli.input("gaming keyboard rtx4090 5000").run("add", home.resolve("a.bloom")).out())
        .contains("Added 3 words");
    cli.input(":add \"desk lamp\" C++\n:save").run("shell", home.resolve("a.bloom")).succeeded();
    assertThat(List.of("ps5", "t-shirt", "shirt", "rtx4090", "lamp", "C++"))
        .allMatch(built()::isKnown);
    assertThat(built().correct("gaming keybord").corrected()).isEqualTo("gaming keyboard");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {"KEY   N|2", "KEY\tN|2", "KEY,N|2", "    N KEY|1"})
  void countsBesideExactKeysAreAskedAbout(String form, int column) throws IOException {
    List<String> keys = List.of("hunter2", "let me in", "#1dad", "a,b", "pass");
    String list =
        keys.stream()
            .map(key -> form.replace("N", "12").replace("KEY", key))
            .collect(Collectors.joining("\n"));
    tryToBuild("a.txt", list, "--verbatim").refused("--count-column " + column, "--format lines");
    build("a.txt", list, "--verbatim", "--count-column", column);
    assertThat(keys).allMatch(built()::isKnown);
  }
}

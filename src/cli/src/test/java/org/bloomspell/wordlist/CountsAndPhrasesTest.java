package org.bloomspell.wordlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.spell.Finding;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountsAndPhrasesTest {
  @TempDir Path home;

  private String build(String name, String list, Object... options) throws IOException {
    Cli cli = new Cli(home);
    return cli.run(
            Stream.concat(
                    Stream.of("build", cli.file(name, list), "-o", home.resolve("a.bloom")),
                    Stream.of(options))
                .toArray())
        .succeeded()
        .out();
  }

  private List<String> suggest(String word) throws IOException {
    return Speller.load(home.resolve("a.bloom")).suggest(word);
  }

  static Stream<Arguments> countedLists() {
    return Stream.of(
        arguments(
            "a.txt",
            "1.\thop\t9,999,518\t65545.55\n2.\thip\t12\t0.07\n3.\thap\t3\t0.02\n",
            "counts in column 3"),
        arguments(
            "a.tsv",
            "hap\t1999\t2\t1\nhip\t1999\t40\t9\nhop\t1998\t30\t4\nhop\t2001\t900\t7\n",
            "counts in column 3"),
        arguments(
            "a.csv",
            "word,country,discount,uses\nhap,fr,9,1\nhip,de,8,2\nhop,uk,1,700\n",
            "counts in column 4"),
        arguments(
            "a.json",
            "[{'name':'hap','count':1,'rank':3},{'name':'hip','count':2,'rank':2},{'name':'hop','count':900,'rank':1}]",
            "counts in field count"),
        arguments("a.json", "[['hap',1],['hip',2],['hop',900]]", "counts in field 2"));
  }

  @ParameterizedTest
  @MethodSource("countedLists")
  void countsRankSuggestionsAndTheSummaryNamesTheirColumn(String name, String list, String summary)
      throws IOException {
    assertThat(build(name, list, "--suggestions")).contains(summary);
    assertThat(suggest("hp")).startsWith("hop");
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
  void taggedWordsAreNotTakenForPhrases() {
    for (String list :
        List.of("6187267 the at0 4120\n2941444 of prf 4108\n", "the DET 50\ncat NOUN 3\n")) {
      new Cli(home)
          .input(list)
          .run("build", "-", "-o", home.resolve("a.bloom"))
          .refused("--column");
    }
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

  @ParameterizedTest
  @ValueSource(strings = {"classic", "blocked", "counting", "fuse", "compact"})
  void storedPhraseIsKnownInRunningTextAndItsWordsAloneAreNot(String kind) throws IOException {
    build(
        "a.txt",
        "one 9\nin 8\nNew York 7\nad hoc 3\nSt. John's Wood 2\n",
        "--kind",
        kind,
        "-e",
        1e-6);
    assertThat(
            Speller.load(home.resolve("a.bloom"))
                .check(
                    "Ad hoc, one in (New\n"
                        + "York's) St. John's Wood. NEW YORK. New, York in hoc ad\n\n"
                        + "hoc"))
        .map(Finding::word)
        .containsExactly("New", "York", "hoc", "ad", "hoc");
  }

  @Test
  void phraseMayBeAddedOrBeAProjectsOwn() throws IOException {
    Cli cli = new Cli(home);
    Path saved = cli.build("a", "one", "--capacity", 100);
    cli.run("add", saved, "Tierra del Fuego").succeeded();
    assertThat(
            Speller.load(saved)
                .withWords(List.of("foie gras"))
                .check("one Tierra del Fuego foie gras del"))
        .map(Finding::word)
        .containsExactly("del");
  }
}

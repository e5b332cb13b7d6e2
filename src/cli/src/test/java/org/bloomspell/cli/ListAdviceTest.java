package org.bloomspell.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bloomspell.filter.Filter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Follows each option that an error recommends, as a shell would read it. */
class ListAdviceTest {
  private static final String VALUE = "(?:'[^']*'|\\\\'|[^\\s,'])+";
  private static final Pattern OPTION =
      Pattern.compile(
          "(--(?:pointer|column|format|member|min-count))[ =](" + VALUE + ")|(--[a-z-]+)");

  @TempDir Path home;

  /** Each is a list, the options given, and the words that each recommendation gives in turn. */
  static Stream<Arguments> unclearLists() {
    String many =
        Keys.words(20_000, 1).stream().collect(Collectors.joining("\", \"", "[\"", "\"]"));
    return Stream.of(
        arguments(
            "a.json",
            "{\"generic\": [\"aspirin\"], \"brand\": [\"Advil\", \"Aleve\"]}",
            "",
            "aspirin Advil Aleve; aspirin; Advil Aleve"),
        arguments(
            "a.json",
            "{\"version\": \"one\", \"it's/a~\": [\"apple\", \"pear\"]}",
            "",
            "apple pear"),
        arguments(
            "a.json", "{\"data\": {\"terms\": {\"en\": [\"apple\", \"pear\"]}}}", "", "apple pear"),
        arguments(
            "a.json",
            "{\"data\": {\"terms\": [\"apple\", \"pear\"]}}",
            "--pointer /*",
            "apple pear"),
        arguments(
            "a.json",
            "{\"data\": {\"terms\": [\"apple\", \"pear\"]}}",
            "--pointer data.terms",
            "apple pear"),
        arguments("a.json", "{\"data\": [\"apple\", \"pear\"]}", "--pointer /words", "apple pear"),
        arguments(
            "a.json",
            "{\"apple\": [\"a red or green fruit\"], \"pear\": [\"a fruit that is soft\"]}",
            "",
            "apple pear"),
        arguments("a.json", "{\"1\": \"apple\", \"2\": \"pear\"}", "", "apple pear"),
        arguments(
            "a.json",
            "{\"v\": 2, \"dawg\": {\"c\": {\"a\": {\"t\": {\"$\": 1}, \"r\": {\"$\": 1}}}}}",
            "",
            "cat car"),
        arguments(
            "a.json",
            "{\"words\": [[\"apple\", \"pomme\"], [\"pear\", \"poire\"]]}",
            "",
            "apple pomme pear poire; apple pear; pomme poire"),
        arguments(
            "a.json",
            "[{\"in English\": \"apple\", \"fr\": \"pomme\", \"url\": \"http://a/b\"}]",
            "",
            "apple; pomme"),
        arguments(
            "a.json",
            "{\"ids\": " + many.replaceAll("[a-z]", "1") + ", \"terms\": [\"apple\"]}",
            "",
            "apple"));
  }

  static Stream<Arguments> otherUnclearLists() {
    return Stream.of(
        arguments(
            "a.ts",
            "export const ANSWERS = ['apple'];\nexport const GUESSES = ['aahed'];",
            "",
            "apple aahed; apple; aahed"),
        arguments(
            "a.js", "const BASE = ['apple'];\nexport default [...BASE, 'pear'];", "", "apple"),
        arguments("a.csv", "apple,noun,a/b\neat,noun,c/d\npear,noun,e/f\n", "", "apple eat pear"),
        arguments("a.csv", "Fruit,size\napple,3\npear,4\n", "--column name", "apple pear"),
        arguments("a.csv", "Fruit\napple\npear\n", "", "apple pear; Fruit apple pear"),
        arguments(
            "a.txt",
            "apple nn\npear nn\nplum nn\n",
            "",
            "apple_nn pear_nn plum_nn; apple pear plum"),
        arguments("a.txt", "It rained.\nThe rain fell.\n", "", "It rained The rain fell"),
        arguments("a.txt", "apple/S\npear/SM\n", "", "apple pear"),
        arguments("a.dic", "2\napple/S\npear/SM\n", "", "apple pear"),
        arguments("a.txt", "123\n456\n", "", "123 456"));
  }

  @ParameterizedTest(name = "{index}: {3}")
  @MethodSource({"unclearLists", "otherUnclearLists"})
  void eachRecommendationGivesTheWords(String name, String text, String given, String expected)
      throws IOException {
    assertAdvice(
        new Cli(home).file(name, text),
        given.isEmpty() ? List.of() : List.of(given.split(" ")),
        expected);
  }

  @Test
  void eachMemberOfAnArchiveIsRecommendedByName() throws IOException {
    Path archive = home.resolve("a.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (String word : List.of("apple", "pear")) {
        zip.putNextEntry(new ZipEntry("-my " + word + ".txt"));
        zip.write(word.getBytes(UTF_8));
      }
    }
    assertAdvice(archive, List.of(), "apple; pear");
  }

  private void assertAdvice(Path list, List<String> given, String expected) throws IOException {
    Outcome refusal = build(list, given);
    refusal.refused("--");
    List<String> choices =
        Stream.of(refusal.err().substring(refusal.err().indexOf("; ")).split(", or "))
            .filter(choice -> choice.contains("--"))
            .toList();
    assertThat(choices).as(refusal.err()).hasSameSizeAs(expected.split("; "));
    for (int i = 0; i < choices.size(); i++) {
      List<String> options = new ArrayList<>(given);
      Matcher option = OPTION.matcher(choices.get(i));
      while (option.find()) {
        if (options.contains(option.group(1))) {
          options.clear();
        }
        options.add(
            option.group(3) != null
                ? option.group(3)
                : option.group(1)
                    + "="
                    + option.group(2).replaceAll("(?<!\\\\)'", "").replace("\\'", "'"));
      }
      build(list, options).succeeded();
      List<String> words =
          Stream.of(expected.split("; ")[i].split(" "))
              .map(word -> word.replace('_', ' '))
              .toList();
      Filter filter = FilterFile.read(home.resolve("a.bloom"));
      assertThat(words)
          .as(refusal.err())
          .allMatch(filter::mightContain)
          .hasSize((int) filter.keyCount());
    }
  }

  private Outcome build(Path list, List<String> options) {
    return new Cli(home)
        .run(
            Stream.concat(
                    Stream.of("build", list, "-e", 1e-9, "-o", home.resolve("a.bloom")),
                    options.stream())
                .toArray());
  }

  @Test
  void listInCapitalsGetsANoticeWhoseAdviceWorks() throws IOException {
    Path list = new Cli(home).file("a.txt", "QUIZ\nZEBRA\nFUß\n");
    assertThat(build(list, List.of()).succeeded().err()).hasLineCount(1).contains("--ignore-case");
    assertThat(build(list, List.of("--ignore-case")).succeeded().err()).isEmpty();
    assertThat(build(new Cli(home).file("b.txt", "NASA\nFBI\nquiz\n"), List.of()).err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"azure,", "(azure)", "“azure”", "azure、"})
  void strayPunctuationGetsANotice(String entry) throws IOException {
    Path list = new Cli(home).file("a.json", "[\"amber\", \"" + entry + "\", \"beige\"]");
    assertThat(build(list, List.of()).succeeded().err()).contains("1 entry has symbols", entry);
  }

  @Test
  void keyboardsFrequenciesRankAndItsProfanityIsNotSuggested() throws IOException {
    Path list =
        new Cli(home).file("a.combined", " word=bat,f=10\n word=cat,f=200\n word=fat,f=0\n");
    build(list, List.of("--suggestions")).succeeded();
    Speller speller = Speller.load(home.resolve("a.bloom"));
    assertThat(speller.suggest("at")).startsWith("cat").doesNotContain("fat");
    assertThat(speller.isKnown("fat")).isTrue();
  }
}

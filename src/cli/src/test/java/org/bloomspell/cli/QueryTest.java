package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
  @TempDir Path home;

  @Test
  void exitStatusSaysWhetherAllWereKnown() {
    assertThat(new Cli(home).run("query", "apple")).isEqualTo(new Outcome(0, "apple\tknown\n", ""));
    assertThat(new Cli(home).input("apple\r\n\r\n wrod \r\n").run("query"))
        .isEqualTo(new Outcome(1, "apple\tknown\nwrod\tunknown\n", ""));
  }

  @Test
  void anyOfSeveralDictionariesMayKnowAWord() {
    Cli cli = new Cli(home);
    assertThat(
            cli.run("query", "-d", "en_GB", "-d", cli.build("a", "zzq"), "colour", "zzq", "color")
                .lines())
        .containsExactly("colour\tknown", "zzq\tknown", "color\tunknown");
  }

  @Test
  void controlCharactersAreSpelledOut() {
    assertThat(new Cli(home).run("query", "a\033[2J\tb").out())
        .isEqualTo("a\\x1b[2J\\x09b\tunknown\n");
  }

  @Test
  void unusableDictionaryIsNamed() throws IOException {
    Cli cli = new Cli(home);
    cli.run("query", "-d", cli.file("a.json", "[\"apple\"]"), "a")
        .refused("a.json: not a Bloomspell filter");
    cli.run("query", "-d", "nowhere", "a").refused("nowhere", "en_US");
    assertThat(cli.run("query", "--debug", "-d", "nowhere", "a").err())
        .contains("at org.bloomspell");
  }

  @Test
  void suggestListsCorrectionsAndSaysOnceHowToGetBetterOnes() {
    Cli cli = new Cli(home);
    assertThat(cli.run("suggest", "-n", 1, "recieve", "apple"))
        .isEqualTo(new Outcome(1, "recieve\tunknown\treceive\napple\tknown\t\n", ""));
    assertThat(cli.run("suggest", "-d", cli.build("a", "apple"), "aple", "appel").err())
        .hasLineCount(1)
        .contains("--suggestions");
  }

  @Test
  void everyCommandHasHelp() {
    for (String name : Commands.NAMES) {
      assertThat(new Cli(home).run(name, "--help").succeeded().out())
          .startsWith("Usage: bloomspell " + name);
      assertThat(new Cli(home).run().out()).contains("  " + name + " ");
    }
  }

  @Provide
  Arbitrary<List<String>> arguments() {
    return Arbitraries.of(
            "-d",
            "--format",
            "list",
            "json",
            "a",
            "b c",
            "",
            "-",
            "--",
            "-x",
            "@a",
            "\"q\"",
            "query",
            "check")
        .list()
        .ofMaxSize(5);
  }

  @Provide
  Arbitrary<String> commands() {
    return Arbitraries.of("query", "suggest", "correct", "complete", "check");
  }

  @Property(seed = "1", tries = 2000)
  void shortcutReadsArgumentsAsTheParserDoes(
      @ForAll("arguments") List<String> rest, @ForAll("commands") String command) {
    String[] args = Stream.concat(Stream.of(command), rest.stream()).toArray(String[]::new);
    Action plain = PlainArguments.parse(args);
    boolean hasNoOption =
        rest.stream().noneMatch(argument -> argument.startsWith("-") && !argument.equals("-"));
    assertThat(plain != null || !hasNoOption).as("the shortcut takes %s", rest).isTrue();
    if (plain != null) {
      assertThat(plain)
          .usingRecursiveComparison()
          .isEqualTo(
              Commands.parser(List.of(args[0]))
                  .parseArgs(args)
                  .subcommand()
                  .commandSpec()
                  .userObject());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "true, query -d en_GB a",
    "true, typos --format json .",
    "false, query --format json",
    "false, check -d",
    "false, check --format json --format list"
  })
  void shortcutTakesOnlyTheUsualOptions(boolean taken, String line) {
    assertThat(PlainArguments.parse(line.split(" ")) != null).isEqualTo(taken);
  }

  @Test
  void suggestionsComeFromTheDictionariesThatWereNamed(@TempDir Path folder) throws IOException {
    Cli own = new Cli(folder);
    own.file(".config/bloomspell/words", "JamSpell\nzorvik\n");
    Path fruit = own.build("a", "apple", "--suggestions");
    assertThat(own.run("suggest", "zorvk").out()).contains("zorvik");
    assertThat(own.run("suggest", "-d", fruit, "zorvk").out()).doesNotContain("zorvik");
    assertThat(Speller.load(fruit).withWords(List.of("JamSpell")).suggest("aempne"))
        .doesNotContain("JamSpell");
  }

  @Test
  void wordWhosePartsAreListedNeedsNoCorrection() {
    assertThat(new Cli(home).run("suggest", "CPUs", "multi-GPUs").lines())
        .containsExactly("CPUs\tknown\t", "multi-GPUs\tunknown\t");
  }

  @Test
  void buildAndEachCommandSayOnceHowToGetSuggestions() {
    Cli cli = new Cli(home);
    Path filter = home.resolve("a.bloom");
    assertThat(cli.input("apple").run("build", "-", "-o", filter).out())
        .contains("none; add --suggestions");
    for (String command : List.of("suggest", "check", "shell")) {
      assertThat(cli.input("aple\nappel\n").run(command, "-d", filter).err())
          .hasLineCount(1)
          .contains("no suggestions", "--suggestions");
    }
  }

  @Test
  void joinsAndLookAlikesAreNotFalsePositives() {
    Cli cli = new Cli(home);
    Path filter =
        cli.build("a", String.join(" ", Keys.words(20_000, 1)), "-e", 0.2, "--suggestions");
    List<String> others = Keys.words(150, 2);
    assertThat(cli.input(String.join(" ", others)).run("check", "-d", filter).out())
        .contains("unknown words")
        .doesNotContain("or join");
    assertThat(cli.input(String.join("é\n", others)).run("suggest", "-d", filter).lines())
        .noneMatch(line -> line.matches(".*\t.*\t.*[^\\p{ASCII}].*"));
  }
}

package org.bloomspell.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShellTest {
  @TempDir Path home;

  @Test
  void pipedInputGetsAnswersAndNothingElse() {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "help quit", "--suggestions");
    assertThat(cli.input("help, quit zzzzq\n:add zzzzq\nzzzzq\n:quit\nhelp\n").run("shell", filter))
        .isEqualTo(
            new Outcome(
                0,
                "help\tknown\n"
                    + "quit\tknown\n"
                    + "zzzzq\tunknown\tquit\n"
                    + "Added zzzzq.\n"
                    + "zzzzq\tknown\n",
                ""));
  }

  @ParameterizedTest
  @EnumSource
  void everyKindCanBeDescribedAndExplained(FilterKind kind) {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "apple", "--kind", kind);
    Outcome outcome =
        cli.input(":info\n:compare\n:help\n:explain apple\n").run("shell", filter).succeeded();
    assertThat(outcome.out())
        .contains(kind + ", word rules", "Fingerprint table", ":load FILE")
        .endsWith("apple is known.\n");
    assertThat(
            outcome.lines().stream()
                .filter(line -> line.matches("  ((bit|counter|slot) +[\\d,]+|stem apple:) .*")))
        .hasSize(cli.info(filter).get("hashes").asInt());
  }

  @Test
  void changesAreSavedAndLoaded() {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "apple pear", "--kind", "counting");
    assertThat(
            cli.input(":add plum\n:remove --force pear\n:save\n:load en_GB\ncolour\n")
                .run("shell", filter)
                .succeeded()
                .out())
        .endsWith("colour\tknown\n");
    assertThat(cli.run("query", "-d", filter, "plum", "pear").lines())
        .containsExactly("plum\tknown", "pear\tunknown");
  }

  @Test
  void listOpensWithSuggestionsAndNothingIsWrittenUntilItIsSaved() throws IOException {
    Cli cli = new Cli(home);
    Path list = cli.file("fruit.json", "[\"apple\", \"pear\"]");
    assertThat(cli.input("aple\n:add quince\n").run("shell", list).succeeded().lines())
        .startsWith("aple\tunknown\tapple");
    assertThat(home.toFile().list()).containsExactly("fruit.json");
    cli.input(":save " + list + "\n").run("shell", list).refused("not a filter");
    cli.input(":load " + list + " -e 1e-6\n:add quince\n:save\n").run("shell").succeeded();
    assertThat(cli.run("suggest", "-n", 1, "-d", home.resolve("fruit.bloom"), "qince").out())
        .isEqualTo("qince\tunknown\tquince\n");
    assertThat(cli.info(home.resolve("fruit.bloom")).get("targetEpsilon").asDouble())
        .isEqualTo(1e-6);
  }

  @Test
  void neverWritesOverABundledDictionaryOrADocument() throws IOException {
    Cli cli = new Cli(home);
    cli.input(":add zzq\n:save\n").run("shell").refused("bundled");
    cli.file("dictionaries/en_US.json", "[]");
    cli.input(":save " + cli.file("filters/en_US.bloom", "") + "\n")
        .run("shell")
        .refused("bundled");
    cli.input(":save " + cli.file("notes.txt", "my notes") + "\n")
        .run("shell")
        .refused("not a filter");
    assertThat(home.resolve("notes.txt")).hasContent("my notes");
  }

  @Test
  void shellGoesOnAfterABadCommand() {
    Outcome outcome = new Cli(home).input(":nope\napple\n").run("shell");
    outcome.refused(":help");
    assertThat(outcome.lines()).containsExactly("apple\tknown");
  }

  @Test
  void findsWhatQueryFinds() throws IOException {
    Cli cli = new Cli(home);
    Path drugs = home.resolve("drugs.bloom");
    cli.run(
            "build",
            cli.file("a.json", "[\"vitamin D\", \"B12\", \"St. John's wort\"]"),
            "-e",
            1e-9,
            "-o",
            drugs)
        .succeeded();
    String asked = " vitamin D \nB12\nB13\nSt. John’s wort\n";
    assertThat(cli.input(asked).run("shell", drugs).lines())
        .map(line -> line.replaceFirst("(known)\t.*", "$1"))
        .isEqualTo(cli.input(asked).run("query", "-d", drugs).lines());
    Path keys = home.resolve("keys.bloom");
    cli.run(
            "build",
            cli.file("a.txt", "abc 123\n x\n:secret\nabc\n"),
            "--verbatim",
            "-e",
            1e-9,
            "-o",
            keys)
        .succeeded();
    assertThat(
            cli.input("abc 123\n x\n:secret\nabc zzzzzz\n").run("shell", keys).succeeded().lines())
        .containsExactly("abc 123\tknown", " x\tknown", ":secret\tknown", "abc zzzzzz\tunknown");
  }

  @Test
  void everyCommandGivesOneAnswerForOneWord() {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "cat dog dragon monkey", "--suggestions");
    String asked = "cat-dog\ncat's\ndragon$$monkey\nzebra7 qq1\nCat\n";
    for (String command : List.of("suggest", "shell")) {
      assertThat(cli.input(asked).run(command, "-d", filter).lines())
          .map(line -> line.replaceFirst("(known)\t.*", "$1"))
          .isEqualTo(cli.input(asked).run("query", "-d", filter).lines());
    }
    assertThat(cli.input("cat-dog cat's").run("shell", filter).lines())
        .containsExactly("cat\tknown", "dog\tknown", "cat\tknown");
  }

  @Test
  void withNoDictionaryNamedEveryCommandKnowsTheUsersWords() throws IOException {
    Cli cli = new Cli(home);
    cli.file(".config/bloomspell/words", "Zorvik\n");
    for (String command : List.of("query", "suggest", "shell")) {
      assertThat(cli.input("Zorvik").run(command).out()).startsWith("Zorvik\tknown");
      assertThat(cli.input("Zorvik").run(command, "-d", "en_US").out())
          .startsWith("Zorvik\tunknown");
    }
  }

  @Test
  void commandsHonourQuotes() {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "apple", "--kind", "counting");
    String script =
        ":add \"vitamin C\" 'folic acid' “cod oil” don't 'tis\n"
            + ":remove \"cod oil\"\n"
            + ":explain 'vitamin C'\n"
            + ":save\n";
    assertThat(cli.input(script).run("shell", filter).succeeded().lines())
        .contains(
            "Added vitamin C.",
            "Added folic acid.",
            "Added don't.",
            "Added 'tis.",
            "Removed cod oil.",
            "vitamin C is known.");
    cli.run("query", "-d", filter, "vitamin C", "folic acid").succeeded();
    Outcome unclosed = cli.input(":add plum \"vitamin E\n").run("shell", filter);
    unclosed.refused("not closed");
    assertThat(unclosed.out()).isEmpty();
  }

  @Test
  void proseSkipsWhatCheckSkips() {
    String prose =
        "It's 3.5 km — see https://exmaple.com/pth, me@exmaple.org or 0xDEADBEEF and/or NASA's"
            + " wrod, well-knwon.\n"
            + ":-) fine\n";
    List<String> answers = new Cli(home).input(prose).run("shell").succeeded().lines();
    assertThat(answers)
        .map(line -> line.split("\t")[0])
        .containsExactly(
            "It's", "km", "see", "or", "and", "or", "NASA's", "wrod", "well", "knwon", "fine");
    assertThat(answers).filteredOn(line -> line.contains("unknown")).hasSize(2);
  }

  @Test
  void sentenceThatBeginsLikeACommandNeitherLeavesNorWrites() {
    Cli cli = new Cli(home);
    Outcome outcome =
        cli.input(":quit is a command\n:save " + home + "/the whales\napple\n").run("shell");
    assertThat(outcome.lines()).containsExactly("apple\tknown");
    assertThat(outcome.err()).hasLineCount(2);
    assertThat(home).isEmptyDirectory();
    cli.input(":save " + home + "/my words.bloom\n:save \"" + home + "/a copy\"\n")
        .run("shell")
        .succeeded();
    assertThat(home.toFile().list()).contains("my words.bloom", "a copy");
  }

  @Test
  void compareAgreesWithTheCommandAndTakesItsAdvice() throws IOException {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "apple pear");
    Path list = cli.file("my list.json", "{\"a\": [\"apple\"], \"p\": [\"pear\"]}");
    cli.input(":compare " + list + "\n").run("shell", filter).refused("--pointer '/*'");
    assertThat(cli.input(":compare " + list + " --pointer '/*'\n").run("shell", filter))
        .isEqualTo(cli.run("compare", filter, "--words", list, "--pointer", "/*").succeeded());
  }

  @Test
  void lineWithoutWordsIsNotCalledUnknown(@TempDir Path folder) {
    assertThat(new Cli(folder).input("3.5 — https://example.com/a").run("shell", "en_US").out())
        .isEqualTo("This line has no words to look up.\n");
  }
}

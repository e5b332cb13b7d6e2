package org.bloomspell.check.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.text.Passages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixPolicyTest {
  @TempDir Path home;

  static Stream<Arguments> cases() throws IOException {
    return Stream.of(Files.readString(Path.of("src/test/resources/fixes.txt")).split("(?m)^=== "))
        .skip(1)
        .map(each -> Arguments.of((Object[]) each.split("\n", 2)));
  }

  private Outcome fix(String name, String text) throws IOException {
    Cli cli = new Cli(home);
    cli.file("p/bloomspell.toml", "");
    return cli.run("typos", "--fix", cli.file("p/" + name, text));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void onlyKnownProseIsFixedWithAnyLineEnd(String name, String sample) throws IOException {
    for (String text : List.of(sample, sample.replace("\n", "\r\n"))) {
      Outcome outcome = fix(name, text);
      assertThat(Files.readString(home.resolve("p").resolve(name)))
          .isEqualTo(text.replace("recieve", "receive"));
      assertThat(outcome.status()).isEqualTo(text.contains("conection") ? 1 : 0);
    }
  }

  @Test
  void wordWithALoneCapitalMayBeAName() throws IOException {
    Outcome outcome =
        fix("a.md", "Recieve the letters by the Conection method, at the Paramter Store.\n");
    assertThat(outcome.out()).contains("Conection -> Connection (not fixed: it may be somebody's");
    assertThat(home.resolve("p/a.md"))
        .hasContent("Receive the letters by the Conection method, at the Parameter Store.");
  }

  @Test
  void wordAfterANounIsANameUnlessTheNounIsTheSubject() throws IOException {
    assertThat(fix("a.md", "This command retruns the value.\n").out()).contains("1 typo fixed");
    assertThat(fix("a.md", "Run the command retruns to see it.\n").out())
        .contains("about this spelling");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "There is alot of work to do.",
        "Teh cat sat on teh mat.",
        "It was quite wierd to see.",
        "We hope to recieve the letters."
      })
  void typosAnswersAsCheckDoes(String sentence) throws IOException {
    Cli cli = new Cli(home);
    Path page = cli.file("a.md", sentence + "\n");
    assertThat(firstAnswers(cli.run("typos", page)))
        .isNotEmpty()
        .isEqualTo(firstAnswers(cli.run("check", page)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"typos", "check"})
  void straySpaceIsOfferedAsAJoin(String command) throws IOException {
    Cli cli = new Cli(home);
    assertThat(cli.run(command, cli.file("a.md", "The govern ment has said so.\n")).out())
        .contains("(or join: government)");
  }

  /** These are terms in wide use, for which a sentence gets a narrower search. */
  @ParameterizedTest
  @ValueSource(strings = {"stdout", "malloc", "kwargs", "mutex", "fopen"})
  void aWordOnItsOwnLineGetsTheSameAnswersFromCheckAndSuggest(String word) throws IOException {
    Cli cli = new Cli(home);
    String suggested = cli.run("suggest", "-n", 5, word).out().strip().replaceAll(".*\t", "");
    assertThat(cli.run("check", cli.file("a.md", "Hello.\n\n- " + word + ".\n")).lines().get(0))
        .endsWith(word + " -> " + suggested);
  }

  private static List<String> firstAnswers(Outcome outcome) {
    return outcome.lines().stream()
        .filter(line -> line.contains(" -> "))
        .map(line -> line.replaceAll(", [\\w' ]*\\w", ""))
        .toList();
  }

  /** Each place is tried alone, so that no other use of the word is what protects it. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void eachUnsafePlaceIsUnsafeByItself(String name, String sample) throws IOException {
    for (int at = sample.indexOf("conection");
        at >= 0 && !name.equals("listed.md");
        at = sample.indexOf("conection", at + 1)) {
      String text =
          sample.substring(0, at).replace("conection", "session")
              + "conection"
              + sample.substring(at + 9).replace("conection", "session");
      assertThat(fix(name, text).out()).as(text).contains("conection -> connection");
    }
  }

  @Test
  void everyChangeIsListedApartFromTheReport() throws IOException {
    assertThat(fix("a.md", "We hope to recieve the letters.\n"))
        .isEqualTo(
            new Outcome(
                0,
                "1 typo fixed in 1 file; 0 left to judge.\n",
                "bloomspell: fixed p/a.md:1:12: recieve -> receive\n"));
  }

  @Test
  void largeFileIsJudgedAsASmallOneIs() throws IOException {
    String filler = "# Nothing is wrong on this line of the file.\n".repeat(9000);
    String text =
        "# The paramter is the first of them.\ntext = \"\"\"\n"
            + filler
            + "# Each conection is closed here.\n\"\"\"\n# We hope to recieve the letters.\n"
            + filler
            + "paramter = 1\n";
    assertThat(fix("a.py", text).out()).contains("conection ->", "paramter ->", "1 typo fixed");
    assertThat(Files.readString(home.resolve("p/a.py")))
        .isEqualTo(text.replace("recieve", "receive"));
  }

  @Test
  void fileBesideItsSignatureIsNotFixed() throws IOException {
    new Cli(home).file("p/a.md.sig", "");
    assertThat(fix("a.md", "We hope to recieve the letters.\n").out()).contains("0 typos fixed");
  }

  @Test
  void nextLineCanBeIgnoredAndAnUnclosedRegionIsReported() {
    String text =
        "zza\n"
            + "qqa bloomspell:ignore-next-line\r\n"
            + "qqb bloomspell:ignore-next-line\n"
            + "qqc\n"
            + "zzb\n"
            + Passages.OFF
            + "\nqqd";
    Outcome outcome = new Cli(home).input(text).run("check", "--format", "list");
    assertThat(outcome.lines()).containsExactly("zza", "zzb", Passages.OFF);
  }
}

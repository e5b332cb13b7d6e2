package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.format.FilterFile;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Unmapping;
import org.bloomspell.text.WordRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Unmapping.class)
class IgnoreCaseTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "QUIZ, --locale=en, quiz Quiz qUIz, quit",
    "Straße, --locale=de, STRASSE strasse STRAẞE, strase",
    "ΟΔΟΣ, --locale=el, οδος οδοσ Οδος, οδο",
    "İNCE, --locale=tr, ince İnce, INCE",
    "DON’T, --locale=en, don't, dont",
    "5BAA61E4, --verbatim, 5baa61e4 5bAA61e4, 5baa61e5",
    "É’, --verbatim, é’, é'"
  })
  void everyCaseOfAListedWordIsKnown(String listed, String option, String known, String unknown)
      throws IOException {
    for (FilterKind kind : FilterKind.values()) {
      Path path =
          new Cli(home)
              .build("a" + kind, listed, option, "--ignore-case", "--kind", kind, "-e", 1e-9);
      List<String> words = List.of((listed + " " + known).split(" "));
      assertThat(words)
          .allMatch(Speller.load(path)::isKnown)
          .allMatch(FilterFile.map(path)::mightContain);
      assertThat(FilterFile.read(path).mightContainEach(words)).containsOnly(true);
      assertThat(Speller.load(path).isKnown(unknown)).isFalse();
    }
  }

  @Test
  void everyLetterHasOneKeyInAllItsCases() {
    for (boolean verbatim : List.of(true, false)) {
      WordRules rules = WordRules.of(verbatim, Locale.ROOT).ignoringCase();
      assertThat(
              IntStream.range(0, 0x20000).filter(Character::isLetter).mapToObj(Character::toString))
          .allMatch(
              letter ->
                  Stream.of(
                          rules.key(letter),
                          rules.spelling(letter),
                          letter.toUpperCase(Locale.ROOT),
                          letter.toLowerCase(Locale.ROOT))
                      .allMatch(form -> rules.key(form).equals(rules.key(letter))));
    }
  }

  @Test
  void editsAndSuggestionsIgnoreCaseToo() throws IOException {
    Cli cli = new Cli(home);
    Path filter =
        cli.build("a", "QUIZ quiz Straße", "--ignore-case", "--suggestions", "--kind", "counting");
    assertThat(cli.info(filter).get("words").asInt()).isEqualTo(2);
    assertThat(cli.info(filter).get("ignoreCase").asBoolean()).isTrue();
    cli.run("add", filter, "ZEBRA").succeeded();
    cli.run("remove", filter, "Quiz").succeeded();
    assertThat(cli.run("suggest", "-n", 1, "-d", filter, "zebrra", "Straßee", "zEBRA").lines())
        .containsExactly("zebrra\tunknown\tZEBRA", "Straßee\tunknown\tStraße", "zEBRA\tknown\t");
    assertThat(Speller.load(filter).isKnown("quiz")).isFalse();
  }

  @Test
  void compoundsIgnoreCaseToo() throws IOException {
    Cli cli = new Cli(home);
    cli.file("a.aff", "SET UTF-8\nCOMPOUNDFLAG C\n");
    Path filter = home.resolve("a.bloom");
    cli.run("build", cli.file("a.dic", "2\nHaus/C\ntür/C\n"), "--ignore-case", "-o", filter)
        .succeeded();
    assertThat(List.of("haustür", "HausTÜR", "TÜRHAUS")).allMatch(Speller.load(filter)::isKnown);
  }

  @Test
  void doesNotMergeWithAFilterThatMindsCase() {
    Cli cli = new Cli(home);
    cli.run(
            "merge",
            cli.build("a", "a", "--ignore-case"),
            cli.build("b", "b"),
            "-o",
            home.resolve("c.bloom"))
        .refused("ignore case");
  }

  @Test
  void guessesComeInOneCase() throws IOException {
    assertThat(
            Speller.load(new Cli(home).build("a", "QUIZ", "--ignore-case", "-e", 1e-9))
                .suggest("quz"))
        .containsExactly("quiz");
  }

  @Test
  void hashIsKnownInAnyCaseWithoutBeingAsked(@TempDir Path folder) {
    Cli cli = new Cli(folder);
    String hash = "5BAA61E4C9B93F3F0682250B6CF8331B7EE68FD8";
    Path hashes = cli.build("a", hash + ":3", "--verbatim");
    Path mixed = cli.build("b", "Secret", "--verbatim");
    cli.input(hash + ":3\n").run("add", mixed).succeeded();
    for (Path filter : List.of(hashes, mixed)) {
      cli.run("query", "-d", filter, hash, hash.toLowerCase(Locale.ROOT)).succeeded();
    }
    assertThat(cli.run("query", "-d", mixed, "secret").status()).isOne();
  }
}

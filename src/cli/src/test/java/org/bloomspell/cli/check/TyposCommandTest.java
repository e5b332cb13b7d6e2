package org.bloomspell.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.text.Passages;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TyposCommandTest {
  private static final String SENTENCE = "Each conection is closed here.\n";
  @TempDir Path home;
  private Cli cli;

  @BeforeEach
  void startProject() throws IOException {
    cli = new Cli(home);
    cli.file("p/bloomspell.toml", "");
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

    Path page = cli.file("a.md", sentence + "\n");
    assertThat(firstAnswers(cli.run("typos", page)))
        .isNotEmpty()
        .isEqualTo(firstAnswers(cli.run("check", page)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"typos", "check"})
  void straySpaceIsOfferedAsAJoin(String command) throws IOException {

    assertThat(cli.run(command, cli.file("a.md", "The govern ment has said so.\n")).out())
        .contains("(or join: government)");
  }

  /** These are terms in wide use, for which a sentence gets a narrower search. */
  @ParameterizedTest
  @ValueSource(strings = {"stdout", "malloc", "kwargs", "mutex", "fopen"})
  void aWordOnItsOwnLineGetsTheSameAnswersFromCheckAndSuggest(String word) throws IOException {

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
    Outcome outcome = cli.input(text).run("check", "--format", "list");
    assertThat(outcome.lines()).containsExactly("zza", "zzb", Passages.OFF);
  }

  @Test
  void everyChangeIsListedApartFromTheReport() throws IOException {
    assertThat(cli.run("typos", "--fix", cli.file("p/a.md", "We hope to recieve the letters.\n")))
        .isEqualTo(
            new Outcome(
                0,
                "1 typo fixed in 1 file; 0 left to judge.\n",
                "bloomspell: fixed p/a.md:1:12: recieve -> receive\n"));
  }

  @ParameterizedTest
  @CsvSource({"text", "json", "github"})
  void savedReportDoesNotHoldBackItsFixes(String format) throws IOException {
    Path page = cli.file("p/a.md", SENTENCE);
    cli.file("p/report.log", cli.run("typos", "--format", format, page).out());
    cli.run("typos", "--fix", page).succeeded();
    assertThat(page).content().contains("connection");
  }

  @Test
  void reasonIsAFieldInJson() throws IOException {
    Outcome outcome =
        cli.run("typos", "--fix", "--format", "json", cli.file("p/a.md", "# " + SENTENCE));
    assertThat(outcome.json().get("notFixed").asText()).contains("heading");
  }

  @Test
  void typosCountsWhatItSkipsAndCheckSuggestsADictionary() throws IOException {

    Path file =
        cli.file("a.md", "Voici un exemple qui est dans les pages.\n\nDas ist nicht der Fall.\n");
    assertThat(cli.run("typos", "--hook", file).succeeded().out())
        .contains("2 paragraphs in other languages not checked");
    Outcome check =
        cli.run("check", file, cli.file("b.md", "Cette page est dans les livres pour vous.\n"));
    assertThat(check.out()).contains("exemple");
    assertThat(check.err().lines()).singleElement().asString().contains("French", "with -d");
  }

  @Test
  void confidenceIsReportedAndCanBeRequired() throws IOException {
    Path file = cli.file("p/a.md", "We hope to recieve the letters.\n");
    Outcome outcome = cli.run("typos", file, "--format", "json");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.json().get("confidence").asDouble()).isBetween(0.9, 1.0);
    assertThat(cli.run("typos", file, "--min-confidence", "1").succeeded().out())
        .isEqualTo("No likely typos in 1 file.\n");
    cli.run("typos", file, "--min-confidence", "80").refused("from 0 to 1");
    cli.run("typos", file, "--fix", "--diff").refused("choose one");
    cli.run("typos", "-", "--fix").refused("name files");
  }

  @Test
  void anotherLanguageGetsANoticeAndNoFixes() throws IOException {
    Path german =
        cli.build(
            "de", "der die ist eine Verbindung zum Dienst", "--locale", "de", "--suggestions");
    String text = "Die Verbindung ist eine Verbnidung zum Dienst.\n";
    Path file = cli.file("p/a.md", text);
    Outcome outcome = cli.run("typos", file, "-d", german, "--fix");
    assertThat(outcome.out()).contains("Verbnidung -> Verbindung", "0 typos fixed");
    assertThat(outcome.err()).contains("trained on English");
    assertThat(file).hasContent(text);
  }

  @Test
  void neighboursRankTheSuggestionsOfCheck() {
    assertThat(
            cli.input("the hole wrld.\nto wrok with\na wrod about\nas wel as\nwe wel be\n")
                .run("check")
                .lines())
        .anyMatch(line -> line.contains(":4:4: wel -> well"))
        .anyMatch(line -> line.contains(":5:4: wel -> will"));
  }

  @Test
  void typosInNamesAreReportedOnceAndNeverOfferedAsAnEdit() throws IOException {
    Path file = cli.file("p/configruation/a.md", "Text.\n");
    cli.file("p/configruation/recieve_message.py", "x = 1\n");
    assertThat(cli.run("typos", "--fix", home.resolve("p")).lines())
        .startsWith(
            "p/configruation/a.md:1:1: configruation -> configuration (in the path)",
            "p/configruation/recieve_message.py:1:1: recieve -> receive (in the path)")
        .hasSize(3);
    assertThat(file).hasContent("Text.");
    assertThat(cli.run("typos", "--format", "json", home.resolve("p")).lines().get(0))
        .contains("\"line\":1", "\"suggestions\":[]", "\"nameSuggestions\":[\"configuration\"]");
  }

  @Test
  void fileHasTheSameFindingsAloneAsWithTheRest() throws IOException {
    Path file = cli.file("p/docs/a.md", "The widgit will recieve the paramter of a frobnicater.\n");
    cli.file("p/src/b.c", "// A widgit has a parameter.\n".repeat(9));
    Object[] options = {"--format", "json", "--min-confidence", "0.01"};
    Function<Object[], List<String>> rows =
        paths ->
            cli
                .run(
                    Stream.of(new Object[] {"typos"}, paths, options).flatMap(Stream::of).toArray())
                .lines()
                .stream()
                .filter(row -> row.contains("a.md"))
                .toList();
    assertThat(rows.apply(new Object[] {file}))
        .hasSizeGreaterThan(1)
        .isEqualTo(rows.apply(new Object[] {home.resolve("p")}))
        .isEqualTo(rows.apply(new Object[] {home.resolve("p"), "--exclude", "src/"}));
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "typos"})
  void listOfFindingsSilencesThem(String command) throws IOException {
    cli.file("p/a.md", "We recieve the the letters. It doesnt' matter. Im here.\n");
    cli.file("p/conection.c", "int getDefualtValue(void), MAX_LENGHT;\n");
    Outcome first = cli.run(command, "--format", "list", home.resolve("p"));
    assertThat(first.lines()).hasSizeGreaterThan(4);
    cli.file("p/.bloomspell-words", first.out());
    cli.run(command, home.resolve("p")).succeeded();
  }

  @Test
  void realWordsSettingIsReportedAndNeverFixed() throws IOException {
    String wrong = "We have more then enough food for the week.\n";
    cli.file("p/bloomspell.toml", "real-words = true\n");
    Path page = cli.file("p/a.md", wrong);
    assertThat(cli.run("typos", "--fix", page).out()).contains("not fixed: it is a real word");
    assertThat(cli.run("check", page).out())
        .contains("then -> than (a real word)", "and 1 wrong real word in");
    assertThat(page).content().isEqualTo(wrong);
    assertThat(cli.run("check", "--format", "json", page).json().get("realWord").asBoolean())
        .isTrue();
    assertThat(cli.run("check", "--format", "sarif", page).out())
        .contains("\"ruleId\":\"real-word\"");
    cli.file("p/.bloomspell-words", "then\n");
    cli.run("check", page).succeeded();
    cli.file("p/bloomspell.toml", "real-words = \"yes\"\n");
    assertThat(cli.run("check", page).err()).contains("line 1: real-words takes true or false");
  }
}

package org.bloomspell.wordlist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Which column holds the entries and which the counts, where a wrong guess would be a silent
 * misread.
 */
class ColumnsTest {
  @TempDir Path home;

  private Outcome build(String name, String text, Object... options) throws IOException {
    Cli cli = new Cli(home);
    return cli.run(
        Stream.concat(
                Stream.of("build", cli.file(name, text), "-o", home.resolve("a.bloom")),
                Stream.of(options))
            .toArray());
  }

  private Speller built() throws IOException {
    return Speller.load(home.resolve("a.bloom"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "query,user,count\nred wine,anna,9\ndesk lamp,bert,7\n",
        "user;Search Term\nanna;red wine\nbert;desk lamp\n",
        "brand,product_title,price\nanna,red wine,9.5\nbert,desk lamp,7\n",
        "[{\"user\": \"anna\", \"query\": \"red wine\"}, {\"user\": \"bert\", \"query\": \"desk"
            + " lamp\"}]"
      })
  void phrasesComeFromTheColumnThatIsNamedForThem(String log) throws IOException {
    build("log", log, "--context").succeeded();
    assertThat(DictionaryReader.load(home.resolve("a.bloom")).graph().words())
        .containsExactlyInAnyOrder("red", "wine", "desk", "lamp");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "red wine,anna,9\ndesk lamp,bert,7\n",
        "anna,red wine,9\nbert,desk lamp,7\n",
        "query,token,count\nred wine,abc,9\ndesk lamp,def,7\n"
      })
  void otherwiseItAsks(String log) throws IOException {
    build("log.csv", log, "--context").refused("--column");
  }

  @Test
  void wordsAreNotGuessedUnderAHeaderThatNamesNone() throws IOException {
    build("a.csv", "owner,label,count\nanna,red wine,9\nbert,desk lamp,7\n").refused("--column");
  }

  @Test
  void underAHeaderOnlyItsNameMakesAColumnTheCounts() throws IOException {
    assertThat(build("a.csv", "uid,word\n1001,house\n5007,mouse\n").out()).contains("no counts");
    assertThat(build("a.json", "[{\"uid\": 1001, \"word\": \"house\"}]").out())
        .contains("no counts");
  }

  @Test
  void titlesThatStartWithNumbersAreNeitherCountsNorComments() throws IOException {
    List<String> words = Keys.words(3000, 1);
    StringBuilder titles = new StringBuilder("# Our catalogue\n#10 woodscrews\nbolts #8 zinc\n");
    for (int i = 0; i < words.size(); i++) {
      titles.append(i < 1500 ? i + " in. " : "steel ").append(words.get(i)).append('\n');
    }
    assertThat(build("a.txt", titles.toString(), "--context").out())
        .contains("3,002 entries", "(1 comment)")
        .doesNotContain("counts");
    assertThat(List.of("woodscrews", "zinc")).allMatch(built()::isKnown);
    build("a.csv", "title,count\n#10 woodscrews,5\n# a note\nbolts,2\n", "--context").succeeded();
    assertThat(built().isKnown("woodscrews")).isTrue();
  }

  @Test
  void listedAndAddedTermsAreKnown() throws IOException {
    build("a.txt", "ps5 controller 900\ncotton t-shirt 500\n", "--context").succeeded();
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
    build("a.txt", list, "--verbatim").refused("--count-column " + column, "--format lines");
    build("a.txt", list, "--verbatim", "--count-column", column).succeeded();
    assertThat(keys).allMatch(built()::isKnown);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cat -9.5\ncot -2.25\ncut -6\n",
        "{\"cat\": -9.5, \"cot\": -2.25, \"cut\": -6}",
        "[[\"cat\", -9.5], [\"cot\", -2.25], [\"cut\", -6]]",
        ";;;\n;;; notes\ncat 1\ncot 900\ncut 30\n",
        "NO  WORD      COUNT  SHARE\n"
            + "1   cot   9,000,000  96.7%\n"
            + "2   cut     300,000   3.2%\n"
            + "3   cat       1,000   0.1%\n"
      })
  void countsInOtherFormsKeepTheirOrder(String list) throws IOException {
    build("a", list, "--suggestions").succeeded();
    assertThat(built().complete("", 9)).containsExactly("cot", "cut", "cat");
  }

  @Test
  void listOfNothingButCommentsSaysSo() throws IOException {
    build("a.txt", "#1 the 500\n#2 of 300\n")
        .refused("every line looks like a comment", "remove the mark");
  }
}

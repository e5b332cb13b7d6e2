package org.bloomspell.wordlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.ListReport;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which column holds the entries and which the counts. A wrong guess would be a silent misread. */
class ColumnsTest {
  private static final DictionaryOptions WORDS = TestFiles.wordsAt(1e-6).withSuggestions();
  private static final DictionaryOptions PHRASES = WORDS.withContext(1);

  @TempDir Path folder;

  private Speller built;

  private ListReport build(String name, String text, DictionaryOptions options) throws IOException {
    DictionaryBuilder builder = DictionaryBuilder.create(options);
    ListReport report =
        builder.addList(TestFiles.write(folder, name, text), ListOptions.defaults());
    built = Speller.of(builder.dictionary());
    return report;
  }

  private void assertRefused(
      String name, String text, DictionaryOptions options, String... phrases) {
    assertThatIOException()
        .isThrownBy(() -> build(name, text, options))
        .withMessageContainingAll(phrases);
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
    build("log", log, PHRASES);
    assertThat(StoredDictionary.of(built.dictionaries().get(0)).graph().words())
        .containsExactlyInAnyOrder("red", "wine", "desk", "lamp");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "red wine,anna,9\ndesk lamp,bert,7\n",
        "anna,red wine,9\nbert,desk lamp,7\n",
        "query,token,count\nred wine,abc,9\ndesk lamp,def,7\n"
      })
  void otherwiseItAsks(String log) {
    assertRefused("log.csv", log, PHRASES, "withColumn");
  }

  @Test
  void wordsAreNotGuessedUnderAHeaderThatNamesNone() {
    assertRefused(
        "a.csv", "owner,label,count\nanna,red wine,9\nbert,desk lamp,7\n", WORDS, "withColumn");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"6187267 the at0 4120\n2941444 of prf 4108\n", "the DET 50\ncat NOUN 3\n"})
  void taggedWordsAreNotTakenForPhrases(String list) {
    assertRefused("list", list, WORDS, "withColumn");
  }

  @Test
  void underAHeaderOnlyItsNameMakesAColumnTheCounts() throws IOException {
    assertThat(build("a.csv", "uid,word\n1001,house\n5007,mouse\n", WORDS).format())
        .contains("no counts");
    assertThat(build("a.json", "[{\"uid\": 1001, \"word\": \"house\"}]", WORDS).format())
        .contains("no counts");
  }

  @Test
  void titlesThatStartWithNumbersAreNeitherCountsNorComments() throws IOException {
    List<String> words = Keys.words(3000, 1);
    StringBuilder titles = new StringBuilder("# Our catalogue\n#10 woodscrews\nbolts #8 zinc\n");
    for (int i = 0; i < words.size(); i++) {
      titles.append(i < 1500 ? i + " in. " : "steel ").append(words.get(i)).append('\n');
    }
    ListReport report = build("a.txt", titles.toString(), PHRASES);
    assertThat(report.entries()).isEqualTo(3002);
    assertThat(report.comments()).isOne();
    assertThat(report.format()).doesNotContain("counts");
    assertThat(List.of("woodscrews", "zinc")).allMatch(built::isKnown);
    build("a.csv", "title,count\n#10 woodscrews,5\n# a note\nbolts,2\n", PHRASES);
    assertThat(built.isKnown("woodscrews")).isTrue();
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
  void countsRankSuggestionsAndTheReportNamesTheirColumn(String name, String list, String column)
      throws IOException {
    assertThat(build(name, list, WORDS).format()).contains(column);
    assertThat(built.suggest("hp")).startsWith("hop");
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
    build("a", list, WORDS);
    assertThat(built.complete("", 9)).containsExactly("cot", "cut", "cat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"query,count\n", "user;Search Term;frequency\r\n"})
  void logWithOnlyItsHeaderHasNoWords(String log) {
    assertRefused("log.csv", log, PHRASES, "no words");
  }

  @Test
  void listOfNothingButCommentsSaysSo() {
    assertRefused(
        "a.txt",
        "#1 the 500\n#2 of 300\n",
        WORDS,
        "every line looks like a comment",
        "remove the mark");
  }
}

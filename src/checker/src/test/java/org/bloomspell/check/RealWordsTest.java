package org.bloomspell.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.testing.TypoRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealWordsTest {
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.md  | I got a letter form the bank this morning.    | form -> from
          a.md  | I do not want to loose the game tonight.      | loose -> lose
          a.txt | The dog wagged it’s tail and ran away.        | it’s -> its
          a.md  | Off course we will go there.                  | Off -> Of
          a.c   | int x; // We have now idea what it holds.     | now -> no
          """)
  void wrongWordIsReportedOnlyIfAsked(String name, String text, String finding) throws IOException {
    Path file = TestFiles.write(home, name, text + "\n");
    for (CheckerBuilder builder : List.of(Checker.builder(), TypoRuns.checker(home))) {
      assertThat(builder.build().check(file)).isEmpty();
      assertThat(builder.realWords().build().check(file))
          .map(found -> found.kind() + " " + TypoRuns.describe(found))
          .containsExactly(Misspelling.Kind.REAL_WORD + " " + finding);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.md | We ate more, then we left for the station.
          a.md | Fill in the form, the bank said.
          a.md | Call `more then enough` to see it.
          a.md | We got a letter Form the bank this morning.
          a.c  | char *s = "We have more then enough food";
          """)
  void rightWordsNamesAndCodeAreLeftAlone(String name, String text) throws IOException {
    assertThat(
            TypoRuns.checker(home)
                .realWords()
                .build()
                .check(TestFiles.write(home, name, text + "\n")))
        .isEmpty();
  }

  @Test
  void anyDictionaryWithAContextModelCanDoIt() throws IOException {
    List<String> filler = Keys.words(3000, 1);
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      random.ints(6, 0, filler.size()).forEach(word -> text.append(filler.get(word)).append(' '));
      text.append(i % 10 == 0 ? "nicht mehr als das" : i % 500 == 1 ? "am blauen meer gelegen" : "")
          .append(".\n");
    }
    DictionaryOptions german = DictionaryOptions.words(Locale.GERMAN, FilterOptions.defaults());
    DictionaryBuilder learner = DictionaryBuilder.create(german.withContext(1));
    learner.addText(text.toString());
    Path page = TestFiles.write(home, "a.md", "nicht meer als das.\n\nam blauen meer gelegen.\n");
    assertThat(
            Checker.builder()
                .realWords()
                .dictionaries(Speller.of(learner.dictionary()))
                .build()
                .check(page))
        .map(found -> found.line() + ": " + TypoRuns.describe(found))
        .containsExactly("1: meer -> mehr");
    DictionaryBuilder plain = DictionaryBuilder.create(german);
    plain.add("meer");
    assertThatIOException()
        .isThrownBy(
            () ->
                Checker.builder()
                    .realWords()
                    .dictionaries(Speller.of(plain.dictionary()))
                    .build()
                    .check(page))
        .withMessageContaining("context model");
  }
}

package org.bloomspell.spell.correct;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.english.EnglishContext;
import org.bloomspell.spell.lookup.DictionarySet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextFitTest {
  private static final WordChances ENGLISH =
      new WordChances(DictionarySet.of(BundledDictionaries.load("en_US")));

  /** Returns how well a word fits in place of the at sign. */
  private static double fit(String text, String word) {
    int at = text.indexOf('@');
    Neighbours around =
        Neighbours.around(text.replace('@', 'x').toCharArray(), at, at + 1, ENGLISH);
    return new Fit(ENGLISH, around, new Word[] {ENGLISH.word(word)}).total();
  }

  private static double association(String first, String second) {
    return new Fit(ENGLISH, Neighbours.NONE, new Word[] {ENGLISH.word(first), ENGLISH.word(second)})
        .inside;
  }

  @ParameterizedTest
  @CsvSource({"ice, cream", "of, course", "don't, know", "an, umbrella", "to, elucidate"})
  void wordsThatGoTogetherAreAssociatedInThatOrder(String first, String second) {
    assertThat(association(first, second)).isPositive().isGreaterThan(association(second, first));
  }

  @Test
  void classesJudgePairsThatWereNeverSeen() {
    assertThat(association("the", "aardvarks")).isGreaterThan(association("the", "elucidate"));
  }

  @Test
  void fewAbsentWordsAreTakenForListedOnes() {
    assertThat(
            IntStream.range(0, 64_000)
                .filter(i -> EnglishContext.model().find("absent" + i) != null))
        .hasSizeBetween(400, 600);
  }

  @Test
  void contractionIsANeighbourWithEitherApostrophe() {
    for (String text : List.of("I don't @ it", "I don’t @ it")) {
      assertThat(fit(text, "know")).isGreaterThan(fit(text, "knew") + 2);
    }
  }

  @Test
  void wordTwoPlacesAwayCounts() {
    assertThat(fit("matter of @", "fact")).isGreaterThan(fit("of @", "fact") + 2);
    assertThat(fit("@ of fact", "matter")).isGreaterThan(fit("@ of", "matter") + 2);
    assertThat(fit("matter, of @", "fact")).isEqualTo(fit("clatter, of @", "fact"));
  }

  @Test
  void articleDoesNotEndAClauseButADottedNameHasNoClauses() {
    assertThat(fit("and @. Next", "then")).isGreaterThan(fit("and @. Next", "the") + 1);
    assertThat(fit("@.next", "the")).isZero();
  }

  @Test
  void decomposedAccentDoesNotEndANeighbour() {
    assertThat(fit("@ the\u0301a\u0302tre", "of"))
        .isEqualTo(fit("@ théâtre", "of"))
        .isLessThan(fit("@ the", "of"));
  }

  @Test
  void itemOfAListHasNoContext() {
    assertThat(fit("red, @, blue", "yes")).isZero();
  }
}

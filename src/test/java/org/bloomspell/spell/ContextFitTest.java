package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.bloomspell.spell.catalog.BundledDictionaries;
import org.bloomspell.spell.catalog.EnglishContext;
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.lookup.DictionarySet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextFitTest {
  private static final Corrector ENGLISH =
      new Corrector(DictionarySet.of(BundledDictionaries.load("en_US")));

  /** Returns how well a word fits in place of the at sign. */
  private static double fit(String text, String word) {
    int at = text.indexOf('@');
    return ENGLISH.fit(word, text.toCharArray(), at, at + 1);
  }

  @ParameterizedTest
  @CsvSource({"ice, cream", "of, course", "don't, know", "an, umbrella", "to, elucidate"})
  void wordsThatGoTogetherAreAssociatedInThatOrder(String first, String second) {
    assertThat(ENGLISH.association(first, second))
        .isPositive()
        .isGreaterThan(ENGLISH.association(second, first));
  }

  @Test
  void classesJudgePairsThatWereNeverSeen() {
    assertThat(ENGLISH.association("the", "aardvarks"))
        .isGreaterThan(ENGLISH.association("the", "elucidate"));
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
    assertThat(fit("@. Next", "then")).isGreaterThan(fit("@. Next", "the") + 1);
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

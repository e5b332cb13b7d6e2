package org.bloomspell.check.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.bloomspell.context.ContextModel;
import org.bloomspell.spell.catalog.EnglishContext;
import org.bloomspell.suggest.Candidate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordContextTest {
  private static final ContextModel ENGLISH = EnglishContext.model();

  /** Returns how well a word fits in place of the at sign. */
  private static double fit(String text, String word) {
    int at = text.indexOf('@');
    return new WordContext(ENGLISH, text.toCharArray(), at, at + 1).fit(word);
  }

  @ParameterizedTest
  @CsvSource({"ice, cream", "of, course", "don't, know", "an, umbrella", "to, elucidate"})
  void wordsThatGoTogetherAreAssociatedInThatOrder(String first, String second) {
    assertThat(WordContext.association(ENGLISH, first, second))
        .isPositive()
        .isGreaterThan(WordContext.association(ENGLISH, second, first));
  }

  @Test
  void classesJudgePairsThatWereNeverSeen() {
    assertThat(WordContext.association(ENGLISH, "the", "aardvarks"))
        .isGreaterThan(WordContext.association(ENGLISH, "the", "elucidate"));
  }

  @Test
  void fewAbsentWordsAreTakenForListedOnes() {
    assertThat(IntStream.range(0, 64_000).filter(i -> ENGLISH.find("absent" + i) != null))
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
    assertThat(fit("@ the\u0301a\u0302tre", "of")).isEqualTo(fit("@ théâtre", "of")).isZero();
  }

  @Test
  void itemOfAListHasNoContext() {
    assertThat(fit("red, @, blue", "yes")).isZero();
  }

  @Test
  void contextReordersTheCorrectionsThatAreInReach() {
    List<Candidate> candidates =
        List.of(new Candidate("will", 500), new Candidate("well", 550), new Candidate("far", 1600));
    char[] text = "as wel as".toCharArray();
    assertThat(new ContextRanking(candidates).best(new WordContext(ENGLISH, text, 3, 6), 5))
        .extracting(Candidate::word)
        .containsExactly("well", "will", "far");
    assertThat(new ContextRanking(candidates).best(null, 2))
        .extracting(Candidate::word)
        .containsExactly("will", "well");
  }
}

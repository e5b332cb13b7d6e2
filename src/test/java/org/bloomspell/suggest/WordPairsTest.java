package org.bloomspell.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordPairsTest {
  @ParameterizedTest
  @CsvSource({"ice, cream", "of, course", "don't, know", "an, umbrella", "to, elucidate"})
  void wordsThatGoTogetherAreAssociatedInThatOrder(String first, String second) {
    assertThat(WordPairs.association(first, second, 0))
        .isPositive()
        .isGreaterThan(WordPairs.association(second, first, 0));
  }

  @Test
  void classesJudgePairsThatWereNeverSeen() {
    assertThat(WordPairs.association("the", "aardvarks", 0))
        .isGreaterThan(WordPairs.association("the", "elucidate", 0));
  }

  @Test
  void fewAbsentWordsAreTakenForListedOnes() {
    long mistaken = IntStream.range(0, 64_000).filter(i -> WordPairs.has("absent" + i)).count();
    assertThat(mistaken).isBetween(400L, 600L);
  }

  @Test
  void contractionIsANeighbourWithEitherApostrophe() {
    for (String text : new String[] {"I don't knw it", "I don’t knw it"}) {
      WordContext context = new WordContext(text.toCharArray(), 8, 11);
      assertThat(context.fit("know")).isGreaterThan(context.fit("knew") + 2);
    }
  }
}

package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Without a word graph, a suggestion is still a word. */
class GuessingTest {
  private static final List<String> WORDS = Keys.words(20_000, 1);

  private static Speller speller(double epsilon) {
    return Speller.of(
        Keys.filter(
            FilterOptions.defaults().withEpsilon(epsilon).withWordRules(Locale.ENGLISH), WORDS));
  }

  private static Stream<String> typos(int count) {
    return WORDS.stream()
        .limit(count)
        .map(word -> word.substring(0, 2) + word.charAt(3) + word.charAt(2) + word.substring(4));
  }

  @Test
  void defaultRateAllowsNoGuess() {
    Speller speller = speller(0.001);
    assertThat(typos(300).flatMap(typo -> speller.suggest(typo).stream())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-6})
  void lowRateGuessesWordsAndHardlyAnythingElse(double epsilon) {
    Speller speller = speller(epsilon);
    Set<String> listed = Set.copyOf(WORDS);
    List<String> offered = typos(1000).flatMap(typo -> speller.suggest(typo).stream()).toList();
    assertThat(offered).hasSizeGreaterThan(200);
    // One is expected at most, and five would be a chance of 1 in 250.
    assertThat(offered).filteredOn(word -> !listed.contains(word)).hasSizeLessThan(5);
  }
}

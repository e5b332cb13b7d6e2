package org.bloomspell.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneEditTest {
  private static String random(Random random, String letters) {
    StringBuilder word = new StringBuilder();
    random
        .ints(1 + random.nextInt(7), 0, letters.length())
        .forEach(at -> word.append(letters.charAt(at)));
    return word.toString();
  }

  /** The words are dense, so that a typo has far more neighbours than the beam keeps. */
  @ParameterizedTest
  @CsvSource({"en, aeqwst'", "de, aäsßenz", "ru, аоейнст"})
  void everyWordOneEditAwayIsACandidate(String language, String letters) {
    Random random = new Random(1);
    Set<String> words = new HashSet<>();
    WordGraphBuilder builder = new WordGraphBuilder();
    while (words.size() < 10_000) {
      String word = random(random, letters);
      words.add(word);
      builder.add(word, random.nextInt(1000));
    }
    Suggester suggester =
        new Suggester(
            builder.build(), EditRules.of(Locale.forLanguageTag(language), List.of(), false));
    int neighbours = 0;
    for (int i = 0; i < 60; i++) {
      String typed = random(random, letters);
      List<String> near =
          words.stream().filter(word -> Difference.of(typed, word).edits() == 1).toList();
      neighbours += near.size();
      assertThat(
              suggester.candidates(typed, Effort.FULL).stream()
                  .map(Candidate::word)
                  .toList()
                  .containsAll(near))
          .as(typed)
          .isTrue();
    }
    assertThat(neighbours).isGreaterThan(1000);
  }
}

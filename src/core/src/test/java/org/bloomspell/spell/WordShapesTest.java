package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A word of any shape passes by mistake at no more than three times the rate, and a listed one
 * always passes.
 */
class WordShapesTest {
  private static final double EPSILON = 0.02;
  private static final List<String> ALL = Keys.words(25_000, 7);
  private static final List<String> WORDS = ALL.subList(0, 5000);
  private static final List<String> TYPOS = ALL.subList(5000, ALL.size());
  private static final List<String> JOINED =
      List.of(
          "mumbo-jumbo",
          "jumbo",
          "Macy's",
          "hocus-pocus",
          "etc.",
          "John",
          "John's",
          "Paris",
          "NASA",
          "NASA's",
          "don't",
          "COVID-safe");
  private static final Dictionary FILTER = build(Locale.ROOT, false);

  private static Dictionary build(Locale language, boolean graph) {
    FilterOptions options = FilterOptions.defaults().withEpsilon(EPSILON);
    DictionaryBuilder builder =
        graph
            ? DictionaryBuilder.createWithSuggestions(language, options)
            : DictionaryBuilder.create(DictionaryOptions.words(language, options));
    Stream.concat(WORDS.stream(), JOINED.stream()).forEach(builder::add);
    return builder.dictionary();
  }

  private static String spelled(String shape, String typo, String word) {
    return shape
        .replace("typo", "\1")
        .replace("Typo", "\2")
        .replace("TYPO", "\3")
        .replace("word", word)
        .replace("Word", title(word))
        .replace("WORD", word.toUpperCase(Locale.ROOT))
        .replace("\1", typo)
        .replace("\2", title(typo))
        .replace("\3", typo.toUpperCase(Locale.ROOT));
  }

  private static String title(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  private static void assertRate(Dictionary dictionary, String shape) {
    String text =
        TYPOS.stream()
            .map(typo -> spelled(shape, typo, WORDS.get(0)))
            .collect(Collectors.joining("\n"));
    long found = Speller.of(dictionary).check(text).stream().map(Finding::line).distinct().count();
    double bound = 3 * dictionary.filter().expectedEpsilon();
    // Three standard errors of the sample. A fourth lookup would add twelve.
    assertThat(1 - (double) found / TYPOS.size())
        .as(shape)
        .isLessThan(bound + 3 * Math.sqrt(bound / TYPOS.size()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "typo",
        "Typo",
        "TYPO",
        "typo's",
        "Typo's",
        "TYPO's",
        "TYPO'S",
        "TYPOs",
        "word-typo",
        "Typo-word",
        "Word-Typo's",
        "TYPO-word",
        "WORD-TYPO",
        "WORD-TYPO'S",
        "typo.",
        "Typo.",
        "TYPO.",
        "'Typo'",
        "'WORD-TYPO'S.",
        "word-typo's."
      })
  void wrongWordPassesAtThreeTimesTheRateAtMost(String shape) {
    assertRate(FILTER, shape);
  }

  @ParameterizedTest
  @ValueSource(strings = {"l'typo", "L'Typo", "L'TYPO", "WORD-L'TYPO"})
  void soDoesAnElidedOne(String shape) {
    assertRate(build(Locale.FRENCH, false), shape);
  }

  @Test
  void listedWordsPassWithTheCapitalsOfASentenceOrAHeading() {
    assertThat(
            Speller.of(FILTER)
                .check(
                    "mumbo-jumbo Mumbo-jumbo MUMBO-JUMBO Macy's MACY'S Hocus-pocus HOCUS-POCUS etc."
                        + " Etc. JOHN'S PARIS'S NASA's NASA'S Don't DON'T COVID-safe COVID-SAFE"))
        .isEmpty();
  }

  @Test
  void graphConfirmsTheLookupsThatAreNotBelieved() {
    Dictionary graphed = build(Locale.ROOT, true);
    assertThat(Speller.of(graphed).check("ETC. PARIS-jumbo JOHN-JUMBO")).isEmpty();
    assertRate(graphed, "WORD-TYPO'S");
  }
}

package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.Keys;
import org.bloomspell.text.WordRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordRulesTest {
  private static Speller speller(String language, String word) {
    DictionaryBuilder builder =
        DictionaryBuilder.create(
            DictionaryOptions.words(Locale.forLanguageTag(language), FilterOptions.defaults()));
    builder.add(word);
    return Speller.of(builder.dictionary());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          en | apple  | apple Apple APPLE          | aPPle APPle
          en | Paris  | Paris PARIS                | paris
          en | iPhone | iPhone IPHONE              | iphone Iphone
          de | Fuß    | Fuß FUSS                   | Fuss fuß
          tr | ince   | ince İnce İNCE             | Ince INCE
          en | NASA   | NASA                       | Nasa nasa
          el | οδός   | Οδός ΟΔΌΣ                  | οδόσ
          en | don’t  | don't don’t donʼt DON'T    | dont
          en | office | oﬃce of\u00ADfice o\u200Bffice | ofice
          fr | cafe\u0301 | café cafe\u0301 CAFÉ   | cafe
          """)
  void listedWordIsKnownInTheseFormsOnly(
      String language, String listed, String known, String unknown) {
    Speller speller = speller(language, listed);
    assertThat(known.split(" ")).allMatch(speller::isKnown);
    assertThat(unknown.split(" ")).noneMatch(speller::isKnown);
  }

  @Property(seed = "1", tries = 2000)
  void anyListedWordIsKnownAndSoAreItsCapitals(
      @ForAll @StringLength(min = 1, max = 6) @CharRange(from = 'A', to = '\u058F') String word) {
    Speller speller = speller("und", word);
    assertThat(speller.isKnown(word)).isTrue();
    assertThat(speller.isKnown(WordRules.normalize(word).toUpperCase(Locale.ROOT))).isTrue();
  }

  @Test
  void verbatimKeysMatchExactly() {
    Speller speller = Speller.of(Keys.filter(FilterOptions.defaults(), List.of("it’s", "apple")));
    assertThat(List.of("it’s", "it's", "apple", "Apple").stream().filter(speller::isKnown))
        .containsExactly("it’s", "apple");
  }

  @Test
  void wordAddedInAnySpellingIsKnownInEvery() {
    FilterOptions options = FilterOptions.defaults().withWordRules(Locale.ROOT);
    FilterBuilder builder = new FilterBuilder(options);
    builder.add("zorp’x");
    BloomFilter filter = (BloomFilter) builder.build();
    filter.add("zorpe\u0301");
    assertThat(List.of("zorp’x", "zorp'x", "zorpe\u0301", "zorpé"))
        .allMatch(Speller.of(filter)::isKnown)
        .allMatch(filter::mightContain);
  }

  @Test
  void builtDictionarySuggestsAndItsFilterAloneDoesNot() {
    DictionaryBuilder builder =
        DictionaryBuilder.createWithSuggestions(Locale.ENGLISH, FilterOptions.defaults());
    builder.add("physics");
    Speller speller = Speller.of(builder.dictionary());
    assertThat(speller.suggest("fisiks")).containsExactly("physics");
    assertThat(speller.warnings()).isEmpty();
    assertThat(Speller.of(builder.build()).suggest("fisiks")).isEmpty();
  }
}

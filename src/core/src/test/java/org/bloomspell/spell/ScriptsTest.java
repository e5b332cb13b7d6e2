package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.bloomspell.filter.FilterOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptsTest {
  private static Speller speller(String language, String words) {
    DictionaryBuilder builder =
        DictionaryBuilder.createWithSuggestions(
            Locale.forLanguageTag(language), FilterOptions.defaults().withEpsilon(1e-9));
    List.of(words.split(" ", -1)).forEach(builder::add);
    return Speller.of(builder.dictionary());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vi | hoà hoàn hoan hòn    | hòan    | hoàn
          fa | کتاب کباب            | كتاب    | کتاب
          uk | сонце слонце         | coнцe   | сонце
          ro | școală scoală        | şcoală  | școală
          cs | na konec koně        | nakonec | na konec
          ru | в месте место        | вместе  | месте
          """)
  void nearestLookingWordComesFirst(String language, String words, String typed, String meant) {
    assertThat(speller(language, words).suggest(typed)).first().isEqualTo(meant);
  }

  @Test
  void wordOfOneLetterIsSplitOff() {
    assertThat(speller("ru", "в общем ж").suggest("вобщем")).contains("в общем");
    assertThat(speller("ru", "в общем ж").suggest("жобщем")).doesNotContain("ж общем");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          sv | EU:s mål  | EU:s mål, EU:zz      | EU,zz
          he | צה"ל שלום | צה"ל צה״ל שָׁלוֹם שלם | שלם
          ar | سلام أب   | سَلَامٌ سـلام اب       | اب
          uk | вода      | вода\u0301 во\u0301да вада | вада
          es | agua      | a\u0301gua           | a\u0301gua
          """)
  void runningTextMayHaveSignsAndOptionalMarks(
      String language, String words, String text, String unknown) {
    assertThat(speller(language, words).check(text))
        .extracting(Finding::word)
        .containsExactly(unknown.split(",", -1));
  }
}

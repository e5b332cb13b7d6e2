package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.bloomspell.filter.FilterOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectionTest {
  private static final Speller ENGLISH = Speller.bundled("en_US");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "cheep flihgts to londn|cheap flights to london",
        "itwasthebestoftimes|it was the best of times",
        "we re ceived you rletter|we received your letter",
        "I got a letter form the bank.|I got a letter from the bank.",
        "the womens' team|the women's team",
        "wliich of tlie w1ndows|which of the windows",
        "whois at th edoor|who is at the door",
        "Teh PROBLME, (agian)!|The PROBLEM, (again)!",
        "I dont think it’s wrnog|I don’t think it’s wrong"
      })
  void correctsEachKindOfErrorAndKeepsTheCapitals(String typed, String meant) {
    assertThat(ENGLISH.correct(typed).corrected()).isEqualTo(meant);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "  \t",
        "Mail teh@exmaple.com or see https://exmaple.com/teh_page.",
        "Order 3 of WH-1000XM4, size M, from DHL.",
        "Row %s of {totl} has <spn> and $nmae, #tagg or titel:2020 and wrod*.",
        "The γ rays and 12 kPa, or 30 ml, were recorded at LHR.",
        "Спасибо тебе большое",
        "Her favourite catalogue lists a hepatic vein and a gneiss.",
        "They flew from Malmö to Kraków with Renée.",
        "We met Zorvik Kalmadu at the café.",
        "Say привет or 你好 to the snake_caes one."
      })
  void leavesAloneWhatIsRightOrIsNotLanguage(String text) {
    assertThat(ENGLISH.correct(text).changes()).isEmpty();
  }

  @Property(seed = "1", tries = 200)
  void changesAreTheOnlyDifference(@ForAll @Size(max = 12) List<@From("pieces") String> pieces) {
    String text = String.join("", pieces);
    Correction correction = ENGLISH.correct(text, 0);
    StringBuilder rebuilt = new StringBuilder();
    int copied = 0;
    for (Change change : correction.changes()) {
      assertThat(text.substring(change.start(), change.end()))
          .isEqualTo(change.from())
          .isNotEqualTo(change.to());
      assertThat(change.confidence()).isBetween(0.0, 1.0);
      rebuilt.append(text, copied, change.start()).append(change.to());
      copied = change.end();
    }
    assertThat(correction.corrected()).isEqualTo(rebuilt + text.substring(copied));
  }

  @Provide
  Arbitrary<String> pieces() {
    return Arbitraries.of(
        "teh", "the", " ", " ", " ", "\r\n", "İ", "ß", "ﬁ", "e\u0301", "\u00AD", "-", "'", "’",
        "😀", "𐐀", "Wrod", "7", ".", ",", "a");
  }

  @Test
  void higherConfidenceMakesFewerChanges() {
    String text = "a wrod in teh bax";
    assertThat(ENGLISH.correct(text, 0.99).changes())
        .hasSizeLessThan(ENGLISH.correct(text, 0).changes().size())
        .allMatch(change -> change.confidence() >= 0.99);
    assertThatThrownBy(() -> ENGLISH.correct(text, 2)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void longLinesAreCorrectedThroughout() {
    assertThat(ENGLISH.correct("teh dog ran home and ".repeat(500)).corrected())
        .isEqualTo("the dog ran home and ".repeat(500));
    assertThat(ENGLISH.correct("thedogranhome".repeat(800)).corrected())
        .isEqualTo("the dog ran home ".repeat(800).strip());
  }

  @Test
  void completesByContextAndDespiteATypo() {
    assertThat(ENGLISH.complete("ice c", 1)).containsExactly("cream");
    assertThat(ENGLISH.complete("of c", 1)).containsExactly("course");
    assertThat(ENGLISH.complete("a new Comptu", 1)).containsExactly("Computer");
    assertThat(ENGLISH.complete("thank ", 1)).containsExactly("you");
  }

  @Test
  void suggestionsHaveProbabilitiesInTheUsualOrder() {
    List<Suggestion> all = ENGLISH.suggest("wrod", 1000);
    assertThat(all.subList(0, 3))
        .map(Suggestion::word)
        .isEqualTo(ENGLISH.suggest("wrod").subList(0, 3));
    assertThat(all.stream().mapToDouble(Suggestion::probability).sum()).isBetween(0.999, 1.001);
  }

  @Test
  void plainListWithCountsCorrectsAndRestoresAccents() {
    DictionaryBuilder builder =
        DictionaryBuilder.createWithSuggestions(Locale.FRENCH, FilterOptions.defaults());
    Map.of("un", 9000, "élève", 300, "très", 2000, "sérieux", 200, "sérum", 2)
        .forEach(builder::add);
    assertThat(Speller.of(builder.dictionary()).correct("Un eleve tres sérieuxx").corrected())
        .isEqualTo("Un élève très sérieux");
  }

  @Test
  void ownModelAndEnglishAreBothUsed() {
    DictionaryBuilder builder =
        DictionaryBuilder.create(
            DictionaryOptions.words(Locale.ENGLISH, FilterOptions.defaults()).withContext(1));
    builder.add("zorvik kettle", 40);
    builder.add("garden hose", 30);
    Speller both = Speller.of(builder.dictionary()).and(ENGLISH);
    assertThat(both.correct("zorvk ketle for my grandmohter").corrected())
        .isEqualTo("zorvik kettle for my grandmother");
    assertThat(both.complete("garden h", 1)).containsExactly("hose");
  }

  @Test
  void ownWordIsNeverChanged() {
    assertThat(
            ENGLISH
                .withWords(List.of("teh", "form"))
                .correct("a letter form teh bank", 0)
                .changes())
        .isEmpty();
  }

  @Property(seed = "1", tries = 100)
  void alternativesAreDistinctAndInOrder(
      @ForAll @Size(max = 8) List<@From("pieces") String> pieces) {
    List<Alternative> all = ENGLISH.corrections(String.join("", pieces), 4);
    assertThat(all)
        .hasSizeBetween(1, 4)
        .isSortedAccordingTo(Comparator.comparingDouble(Alternative::probability).reversed());
    assertThat(all).map(Alternative::text).doesNotHaveDuplicates();
    assertThat(all.stream().mapToDouble(Alternative::probability).sum()).isLessThan(1.001);
  }

  @Test
  void alternativesHoldTheTextItself() {
    assertThat(ENGLISH.corrections("a red bax", 10))
        .map(Alternative::text)
        .contains("a red box", "a red bax");
    assertThat(ENGLISH.corrections("", 3)).containsExactly(new Alternative("", 1));
  }
}

package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
  private static final String LOG =
      "gas grill cover 90\n"
          + "gas grill 300\n"
          + "garden hose reel 80\n"
          + "xb360 pad 70\n"
          + "pixel 8 case 60\n"
          + "v-neck top 50\n"
          + "light bulb 40\n"
          + "light box 30\n"
          + "my pin is quokka9 garden 1\n"
          + "wombat wombat 1\n";

  @TempDir Path home;

  private Path learn(String list) throws IOException {
    return TestFiles.build(
        TestFiles.write(home, "list.txt", list),
        TestFiles.wordsAt(0.001).withContext(1),
        home.resolve("a.bloom"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "xb|xb360 pad",
        "pixel 8|pixel 8 case",
        "v-|v-neck top",
        "gardn h|garden hose reel",
        "gas gri|gas grill",
        "light bulb,gas|light bulb, gas grill",
        "Lihgt|Light",
        "gsa grill c|gas grill cover"
      })
  void wholeLineIsMendedFinishedAndContinued(String typed, String line) throws IOException {
    Speller own = Speller.load(learn(LOG));
    for (Speller speller : List.of(own, own.and(Speller.bundled("en_US")))) {
      assertThat(speller.completeLine(typed, 3).get(0).text()).isEqualTo(line);
    }
  }

  @Test
  void whatALogSawOnceIsKnownButNeverOffered() throws IOException {
    Speller speller = Speller.load(learn(LOG));
    assertThat(List.of("quokka9", "wombat", "pin")).allMatch(speller::isKnown);
    for (String typed :
        List.of("", "my ", "my pin is ", "quo", "quokka9 ", "qoukka", "wom", "pi", "wombta g")) {
      assertThat(speller.completeLine(typed, 100).toString().replace(typed, ""))
          .doesNotContain("quokka", "wombat", "pin");
    }
    assertThat(speller.complete("quokka9 ", 5)).isEmpty();
  }

  @Test
  void aCatalogueIsOfferedWholeUnlessAnEntryRepeats() throws IOException {
    assertThat(Speller.load(learn("oak table\npine shelf\n")).complete("sh", 5))
        .containsExactly("shelf");
    assertThat(Speller.load(learn("oak table\noak table\npine shelf\n")).complete("sh", 5))
        .isEmpty();
  }

  @Test
  void halfTypedSyllablesAndLostAccentsMatch() throws IOException {
    Speller speller = Speller.load(learn("노트북 가방 9\ncrème brûlée 8\n"));
    for (String typed : List.of("ㄴ", "노ㅌ", "노틉", "노트부")) {
      assertThat(speller.complete(typed, 1)).containsExactly("노트북");
    }
    assertThat(speller.completeLine("creme", 1).get(0).text()).isEqualTo("crème brûlée");
  }

  @Test
  void aTermIsNotOfferedAfterItself() throws IOException {
    assertThat(Speller.load(learn(LOG)).complete("gas g", 9))
        .contains("grill")
        .doesNotContain("gas");
  }

  @Test
  void storedTermsStillComplete() throws IOException {
    Speller stored =
        Speller.load(Path.of("src/test/resources/org/bloomspell/format/context/followers.bloom"));
    assertThat(stored.completeLine("", 9))
        .map(Alternative::text)
        .containsExactly("ps5 controller", "crème brûlée");
  }

  @Test
  void termsThatShareEntriesSpeakForEachOtherInAnyOrder() throws IOException {
    Speller speller = Speller.load(learn("brass door knob 40\nknife block 90\nred wine 900\n"));
    assertThat(speller.complete("kn", 1)).containsExactly("knife");
    assertThat(speller.complete("brass kn", 1)).containsExactly("knob");
  }

  @Test
  void aCatalogueOffersPluralsOfTheGeneralDictionaryAndALogDoesNot() throws IOException {
    Speller english = Speller.bundled("en_US");
    assertThat(Speller.load(learn("oak table\npine table\n")).and(english).complete("oak tab", 2))
        .containsExactly("table", "tables");
    assertThat(
            Speller.load(learn("oak table 9\npine table 5\n")).and(english).complete("oak tab", 2))
        .startsWith("table")
        .doesNotContain("tables");
  }

  @Test
  void startThatIsSpelledByEarIsCompleted() throws IOException {
    assertThat(Speller.load(learn("physics book 9\nfish tank 9\n")).complete("fisic", 1))
        .containsExactly("physics");
  }

  @Test
  void wordAfterAnElisionBeatsAMistypedListedOne() {
    DictionaryBuilder builder =
        DictionaryBuilder.createWithSuggestions(Locale.ITALIAN, FilterOptions.defaults());
    List.of("isola", "l'isolda", "l'usanza", "dell'orto").forEach(builder::add);
    Speller speller = Speller.of(builder.dictionary());
    assertThat(speller.completeLine("dell'isol", 1).get(0).text()).isEqualTo("dell'isola");
    assertThat(speller.completeLine("l'isola", 1).get(0).text()).isEqualTo("l'isola");
    assertThat(speller.complete("l'usnaz", 1)).containsExactly("l'usanza");
  }
}

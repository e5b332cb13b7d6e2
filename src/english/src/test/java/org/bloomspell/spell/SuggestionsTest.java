package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
  private static final Speller ENGLISH = Speller.bundled("en_US");

  @TempDir Path folder;

  private Path write(String name, Locale language, String words) throws IOException {
    DictionaryBuilder builder =
        DictionaryBuilder.createWithSuggestions(language, FilterOptions.defaults());
    Stream.of(words.split(" ")).forEach(builder::add);
    builder.write(folder.resolve(name + ".bloom"));
    return folder.resolve(name + ".bloom");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "recieve, receive",
        "Teh, The",
        "TEH, THE",
        "paris, Paris",
        "alot, a lot",
        "dont, don't",
        "did’nt, didn’t",
        "fysics, physics",
        "wuestion, question",
        "oroblem, problem",
        "hloody, bloody",
        "Im, I'm",
        "theyd, they'd",
        "cafe, café",
        "fiance, fiancé",
        "setted, set",
        "Finded, Found",
        "teached, taught",
        "childrens, children",
        "newyork, New York",
        "southafrica, South Africa",
        "nessasary, necessary",
        "whos, who's",
        "PROBLeM, PROBLEM",
        "wirelesmouse, wireless mouse",
        "howtocook, how to cook",
        "sanfransisco, San Francisco",
        "whattodonext, what to do next",
        "kitchentabel, kitchen table"
      })
  void firstSuggestionKeepsTheWritersStyle(String typed, String first) {
    assertThat(ENGLISH.suggest(typed)).startsWith(first);
  }

  @ParameterizedTest
  @CsvSource({
    "JavaScirpt, JavaScript",
    "McDonlad, McDonald",
    "databaseconnection, database connection"
  })
  void coinedNamesStillGetTheirNearCorrection(String typed, String first) {
    assertThat(ENGLISH.suggest(typed)).startsWith(first);
  }

  @Test
  void obscenitiesAreKnownButNeverOffered() {
    assertThat(ENGLISH.isKnown("shit")).isTrue();
    assertThat(ENGLISH.suggest("shiit")).isNotEmpty().doesNotContain("shit", "shits");
    assertThat(ENGLISH.withWords(List.of("Scunthorpe")).suggest("scunthorp"))
        .startsWith("Scunthorpe");
    assertThat(ENGLISH.suggest("shiitak")).startsWith("shiitake");
  }

  @Test
  void ownWordsAreOffered() {
    assertThat(ENGLISH.withWords(List.of("Bloomspell")).suggest("blomspell"))
        .startsWith("Bloomspell");
  }

  @Test
  void endlessTokenGetsNone() {
    assertThat(ENGLISH.suggest("ab".repeat(5000))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2024", ",", "3.14", "--"})
  void whatHasNoLetterIsNotCorrected(String typed) {
    assertThat(ENGLISH.suggest(typed)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"finnish, Finnish, finish", "manuel, Manuel, manual", "brian, Brian, brain"})
  void nameInLowerCaseIsOfferedWithTheCommonWord(String typed, String name, String common) {
    assertThat(ENGLISH.suggest(typed).subList(0, 2)).containsExactlyInAnyOrder(name, common);
  }

  @Test
  void otherLanguagesGetEditsAndAccents() throws IOException {
    assertThat(
            Speller.load(write("fr", Locale.FRENCH, "élève elle lève œuvre ouvre"))
                .suggest("eleve"))
        .startsWith("élève");
    assertThat(
            Speller.load(write("de", Locale.GERMAN, "Straße Strafe müssen messen"))
                .suggest("muessen"))
        .startsWith("müssen");
  }

  @Test
  void countsRankSuggestions() throws IOException {
    for (String commonest : List.of("bat", "hat")) {
      DictionaryBuilder builder =
          DictionaryBuilder.createWithSuggestions(Locale.FRENCH, FilterOptions.defaults());
      List.of("bat", "hat").forEach(word -> builder.add(word, word.equals(commonest) ? 1000 : 1));
      builder.write(folder.resolve("a.bloom"));
      assertThat(Speller.load(folder.resolve("a.bloom")).suggest("xat")).startsWith(commonest);
    }
  }

  @Test
  void threadsThatShareASpellerGetWhatOneThreadGets() {
    List<String> typos = Keys.words(400, 3);
    Speller fresh = Speller.bundled("en_US");
    assertThat(typos.parallelStream().map(fresh::suggest).toList())
        .isEqualTo(typos.stream().map(ENGLISH::suggest).toList());
  }

  @Property(seed = "1", tries = 300)
  void anyTextGetsOnlyKnownWords(@ForAll @StringLength(max = 12) String typed) {
    assertThat(ENGLISH.suggest(typed))
        .allMatch(offer -> Stream.of(offer.split(" ")).allMatch(ENGLISH::isKnown));
  }

  @Test
  void ownWordsAreNotOfferedFromAfar() {
    List<String> own = List.of("lexers", "ERB", "TeaVM", "Kubernetes");
    assertThat(ENGLISH.withWords(own).suggest("wexbacks")).doesNotContainAnyElementsOf(own);
    assertThat(ENGLISH.withWords(own).suggest("kubernettis")).startsWith("Kubernetes");
  }
}

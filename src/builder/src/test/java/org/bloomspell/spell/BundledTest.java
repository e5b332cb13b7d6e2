package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BundledTest {
  @ParameterizedTest
  @CsvSource({"en_US, en-US", "en_GB, en-GB", "software, en"})
  void filtersAreWhatTheirListsBuild(String name, String locale, @TempDir Path home)
      throws IOException {
    TestFiles.build(
        Path.of("dictionaries", name + ".json"),
        DictionaryOptions.words(
                Locale.forLanguageTag(locale.replace('_', '-')),
                FilterOptions.defaults().withEpsilon(1e-5))
            .withSuggestions(),
        home.resolve("a.bloom"));
    assertThat(home.resolve("a.bloom")).hasSameBinaryContentAs(Path.of("filters", name + ".bloom"));
    assertThat(Files.size(home.resolve("a.bloom"))).isLessThanOrEqualTo(600_000);
  }

  @Test
  void eachKnowsItsOwnSpellings() {
    List<String> words = List.of("color", "colour", "doesn't", "London", "untill", "stdout");
    assertThat(words.stream().filter(Speller.bundled("en_US")::isKnown))
        .containsExactly("color", "doesn't", "London");
    assertThat(
            words.stream()
                .filter(Speller.bundled("en_GB").and(Speller.bundled("software"))::isKnown))
        .contains("colour", "stdout")
        .doesNotContain("untill");
  }

  @Test
  void ordinarySpellingsAreKnownAndTheOthersGetTheirMarks() {
    Speller speller = Speller.bundled("en_US");
    assertThat(List.of("cafe", "café", "fiance", "offline", "workaround", "GPUs"))
        .allMatch(speller::isKnown);
    assertThat(
            List.of("pinata", "urls", "ceos", "whos").stream()
                .map(word -> speller.suggest(word).get(0)))
        .containsExactly("piñata", "URLs", "CEOs", "who's");
  }
}

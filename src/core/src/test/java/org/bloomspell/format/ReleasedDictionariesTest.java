package org.bloomspell.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.spell.Speller;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dictionaries that releases wrote keep their suggestions, compounds and context. */
class ReleasedDictionariesTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/bloomspell/format/v1");
  private static final Path RELEASE_1_2 = FOLDER.resolveSibling("release-1.2.0");
  private static final Path RELEASE_2_0 = FOLDER.resolveSibling("release-2.0.0");
  private static final Path RELEASE_3_0 = FOLDER.resolveSibling("release-3.0.0");

  @Test
  void wordGraphStillSuggests() throws IOException {
    Speller speller = Speller.load(FOLDER.resolve("classic.bloom"));
    assertThat(speller.warnings()).isEmpty();
    assertThat(speller.suggest("ifone")).startsWith("iPhone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "partitioned", "blocked", "counting", "fuse"})
  void packedGraphStillSuggests(String kind) throws IOException {
    assertThat(
            Speller.load(FOLDER.resolveSibling("release-1.3.0/" + kind + ".bloom"))
                .suggest("ifone"))
        .startsWith("iPhone");
  }

  @Test
  void loadFromTheClassPath() throws IOException {
    assertThat(FilterFile.readResource(getClass(), "v1/classic.bloom").mightContain("apple"))
        .isTrue();
    assertThatIOException()
        .isThrownBy(() -> FilterFile.readResource(getClass(), "none.bloom"))
        .withMessageContaining("class path");
  }

  @Test
  void partsStillJoin() throws IOException {
    Speller speller = Speller.load(FOLDER.resolve("compounds.bloom"));
    assertThat(List.of("haustür", "Türhaus", "l'arbre", "L'arbre", "km"))
        .allMatch(speller::isKnown);
    assertThat(List.of("türtür", "l'haus", "KM", "hausarbre")).noneMatch(speller::isKnown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "partitioned", "blocked", "counting", "fuse"})
  void wordGraphKeepsItsFrequencies(String kind) throws IOException {
    Speller speller = Speller.load(RELEASE_1_2.resolve(kind + ".bloom"));
    assertThat(speller.warnings()).isEmpty();
    assertThat(speller.suggest("ifone")).startsWith("iPhone");
    assertThat(speller.suggest("lxt")).startsWith("lat", "let", "lit", "lot", "lut");
    assertThat(speller.complete("", 20)).containsSubsequence("don't", "iPhone", "cat");
  }

  @Test
  void compoundsAreStillSuggestedAndMissedWithoutTheirParts(@TempDir Path home) throws IOException {
    Path filter = RELEASE_1_2.resolve("compounds.bloom");
    assertThat(Speller.load(filter).suggest("haustr")).startsWith("haustür");
    Path alone = Files.copy(filter, home.resolve("a.bloom"));
    assertThatIOException().isThrownBy(() -> Speller.load(alone)).withMessageContaining("a.parts");
  }

  @Test
  void contextModelStillCorrectsAndCompletes() throws IOException {
    Speller speller = Speller.load(RELEASE_2_0.resolve("shop.bloom"));
    assertThat(speller.warnings()).isEmpty();
    assertThat(speller.correct("wireles hedphones").corrected()).isEqualTo("wireless headphones");
    assertThat(speller.complete("red wi", 2)).containsExactly("wine", "wireless");
    assertThat(speller.complete("wi", 2)).containsExactly("wireless", "wine");
  }

  @Test
  void oneFileStillHasItsGraphModelAndTerms() throws IOException {
    Speller speller = Speller.load(RELEASE_3_0.resolve("shop.bloom"));
    assertThat(speller.correct("wireles hedphones").corrected()).isEqualTo("wireless headphones");
    assertThat(speller.complete("red wi", 2)).containsExactly("wine", "wireless");
    assertThat(speller.completeLine("ps", 1).get(0).text()).isEqualTo("ps5 controller");
  }

  @Test
  void phrasesAreStillKnownInRunningText() throws IOException {
    Speller speller = Speller.load(RELEASE_2_0.resolve("phrases.bloom"));
    assertThat(speller.check("ice cream, Mumbo-jumbo")).isEmpty();
    assertThat(speller.check("apple cream")).hasSize(1);
  }

  @Test
  void sideFilesAreFoundAmongResources() throws IOException {
    assertThat(Speller.loadResource(getClass(), "release-2.0.0/shop.bloom").complete("red wi", 1))
        .containsExactly("wine");
    assertThat(Speller.loadResource(getClass(), "v1/compounds.bloom").isKnown("Türhaus")).isTrue();
  }
}

package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bloomspell.spell.catalog.Catalog;
import org.bloomspell.spell.catalog.UserFolders;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstalledLanguageTest {
  private static final String AFFIXES =
      "SET UTF-8\nCOMPOUNDFLAG C\nNOSUGGEST N\nREP 1\nREP f v\nSFX E Y 1\nSFX E 0 e .\n";
  @TempDir Path home;

  @BeforeEach
  void install() throws IOException {
    TestFiles.write(home, "dicts/lb_LU.aff", AFFIXES);
    TestFiles.write(home, "dicts/lb_LU.dic", "5\nnetz/CE\nwerk/CE\nvogel/C\nkugel\nmist/CN\n");
  }

  private Speller speller() {
    UserFolders user =
        new UserFolders(
            Map.of("HOME", home.toString(), "DICPATH", home.resolve("dicts").toString()));
    return Speller.of(new Catalog(user, notice -> {}, (name, share) -> {}).open("lb", home));
  }

  @Test
  void suggestionsUseTheHintsAndReachInsideCompoundsButHideWhatIsMarked() {
    Speller speller = speller();
    assertThat(speller.suggest("fogel")).startsWith("vogel");
    assertThat(speller.suggest("netzwrek")).startsWith("netzwerk");
    assertThat(List.of("mits", "vogelmits"))
        .flatMap(speller::suggest)
        .noneMatch(word -> word.contains("mist"));
    assertThat(List.of("mist", "vogelmist")).allMatch(speller::isKnown);
  }

  @Test
  void longCompoundIsCorrectedBeforeTheProbesRunOut() {
    String meant = "Vogelnetzwerkvogelnetzwerk";
    assertThat(speller().suggest(meant.replaceFirst("werk$", "wxrk"))).contains(meant);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "lami, l'ami",
        "pasami, pas-ami",
        "vogelnetzz, vogelnetz",
        "fux, fuchs",
        "tashe, tache",
        "netzzzelt, netzzelt"
      })
  void marksAndSoundsComeFromTheDictionarysOwnRules(String typed, String first) throws IOException {
    TestFiles.write(
        home,
        "dicts/lb_LU.aff",
        AFFIXES.replace("REP 1", "REP 2\nREP k ch")
            + "PHONE 2\nPHONE SH S\nPHONE CH S\nPFX L Y 1\nPFX L 0 l' .\nBREAK 1\nBREAK -\n");
    TestFiles.write(
        home,
        "dicts/lb_LU.dic",
        "11\nami/L\nLami\npas\nmatelas-ami\nvogel/C\nnetz/C\nzelt/C\nfuchs\nfur\ntache\ntabhe\n");
    assertThat(speller().suggest(typed)).startsWith(first);
  }

  @Test
  void hyphenThatNoListedWordHasIsOfferedAfterTheSpace() throws IOException {
    TestFiles.write(home, "dicts/lb_LU.aff", "SET UTF-8\nBREAK 1\nBREAK -\n");
    TestFiles.write(home, "dicts/lb_LU.dic", "2\npeut\nelle\n");
    assertThat(speller().suggest("peutelle")).startsWith("peut elle", "peut-elle");
  }

  @Test
  void languageThatCompoundsIsNotOfferedASplit() throws IOException {
    TestFiles.write(home, "dicts/lb_LU.aff", AFFIXES + "BREAK 1\nBREAK -\n");
    assertThat(speller().suggest("kugelnetz")).contains("kugel-netz").doesNotContain("kugel netz");
  }

  @Test
  void workOnALongWordIsBounded() throws IOException {
    TestFiles.write(home, "dicts/lb_LU.aff", "COMPOUNDFLAG C\nCOMPOUNDMIN 1\n");
    TestFiles.write(home, "dicts/lb_LU.dic", "3\na/C\naa/C\naaa/C\n");
    assertThat(List.of("a".repeat(90), "a".repeat(90) + "b"))
        .map(speller()::isKnown)
        .containsExactly(true, false);
  }
}

package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bloomspell.cli.Main;
import org.bloomspell.format.FilterFile;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
  private static final String AFFIXES =
      "SET UTF-8\nCOMPOUNDFLAG C\nNOSUGGEST N\nREP 1\nREP f v\nSFX E Y 1\nSFX E 0 e .\n";

  @TempDir Path home;
  private Cli cli;
  private Path dic;

  @BeforeEach
  void install() throws IOException {
    cli = new Cli(home).with("DICPATH", home.resolve("dicts"));
    cli.file("dicts/lb_LU.aff", AFFIXES);
    dic = cli.file("dicts/lb_LU.dic", "5\nnetz/CE\nwerk/CE\nvogel/C\nkugel\nmist/CN\n");
  }

  private List<Path> cached() throws IOException {
    try (Stream<Path> files = Files.walk(home.resolve(".cache"))) {
      return files.filter(file -> file.toString().endsWith(".bloom")).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lb_LU", "lb-LU", "lb"})
  void dictionaryIsFoundByNameAndKnowsItsLanguage(String name) {
    cli.run("query", "-d", name, "netzwerke", "Netzwerk").succeeded();
    assertThat(cli.info(name).get("locale").asText()).isEqualTo("lb-LU");
  }

  @Test
  void filterIsBuiltOnceAndAgainWhenItsSourceChangesOrItIsDamaged() throws IOException {
    cli.run("query", "-d", dic, "netz").succeeded();
    Object first = Files.getAttribute(cached().get(0), "fileKey");
    assertThat(cli.run("query", "-d", "lb_LU", "haus").status()).isOne();
    assertThat(Files.getAttribute(cached().get(0), "fileKey")).isEqualTo(first);

    Files.writeString(dic, "haus\n", StandardOpenOption.APPEND);
    cli.run("query", "-d", "lb_LU", "haus").succeeded();
    assertThat(cached()).hasSize(1);

    Files.writeString(cached().get(0), "damaged");
    cli.run("query", "-d", "lb_LU", "haus").succeeded();
  }

  @Test
  void twoFirstUsesAtOnceBothSucceed() throws Exception {
    List<String> command = Child.java(Main.class, "128m", "query", "-d", dic, "netzwerk");
    Child one = Child.start(home, command);
    Child.run(home, command).succeeded();
    one.finish().succeeded();
    assertThat(cached()).hasSize(1);
  }

  @Test
  void withNoRoomForACacheItIsBuiltInMemory() throws IOException {
    cli.with("XDG_CACHE_HOME", cli.file("a-file", ""));
    assertThat(cli.run("query", "-d", "lb", "netzwerk").succeeded().err())
        .contains("XDG_CACHE_HOME");
  }

  @Test
  void listingSaysWhatIsReady() {
    assertThat(cli.run("dictionaries").out())
        .containsPattern("lb_LU +Luxembourgish \\(Luxembourg\\) +dicts/lb_LU.dic");
    cli.run("query", "-d", "lb", "netz");
    assertThat(cli.run("dictionaries", "--json").lines())
        .contains(
            "{\"name\":\"lb_LU\",\"language\":\"lb-LU\",\"source\":\"hunspell\",\"path\":\"dicts/lb_LU.dic\",\"ready\":true}");
  }

  @Test
  void missingLanguageNamesItsPackage() {
    cli.run("query", "-d", "bo_XX", "a").refused("hunspell-bo", "DICPATH");
    cli.run("query", "-d", "de_XX", "a").refused("hunspell-de-xx");
  }

  @Test
  void suggestionsUseTheHintsAndReachInsideCompoundsButHideWhatIsMarked() {
    assertThat(cli.run("suggest", "-n", "1", "-d", "lb", "fogel", "netzwrek").lines())
        .containsExactly("fogel\tunknown\tvogel", "netzwrek\tunknown\tnetzwerk");
    assertThat(cli.run("suggest", "-d", "lb", "mits", "vogelmits").out()).doesNotContain("mist");
    cli.run("query", "-d", "lb", "mist", "vogelmist").succeeded();
  }

  @Test
  void longCompoundIsCorrectedBeforeTheProbesRunOut() {
    String meant = "Vogelnetzwerkvogelnetzwerk";
    assertThat(cli.run("suggest", "-d", "lb", meant.replaceFirst("werk$", "wxrk")).out())
        .contains(meant);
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
    cli.file(
        "dicts/lb_LU.aff",
        AFFIXES.replace("REP 1", "REP 2\nREP k ch")
            + "PHONE 2\nPHONE SH S\nPHONE CH S\nPFX L Y 1\nPFX L 0 l' .\nBREAK 1\nBREAK -\n");
    cli.file(
        "dicts/lb_LU.dic",
        "11\nami/L\nLami\npas\nmatelas-ami\nvogel/C\nnetz/C\nzelt/C\nfuchs\nfur\ntache\ntabhe\n");
    assertThat(cli.run("suggest", "-n", "1", "-d", "lb", typed).lines())
        .containsExactly(typed + "\tunknown\t" + first);
  }

  @Test
  void hyphenThatNoListedWordHasIsOfferedAfterTheSpace() throws IOException {
    cli.file("dicts/lb_LU.aff", "SET UTF-8\nBREAK 1\nBREAK -\n");
    cli.file("dicts/lb_LU.dic", "2\npeut\nelle\n");
    assertThat(cli.run("suggest", "-n", "2", "-d", "lb", "peutelle").lines())
        .containsExactly("peutelle\tunknown\tpeut elle, peut-elle");
  }

  @Test
  void languageThatCompoundsIsNotOfferedASplit() throws IOException {
    cli.file("dicts/lb_LU.aff", AFFIXES + "BREAK 1\nBREAK -\n");
    assertThat(cli.run("suggest", "-d", "lb", "kugelnetz").out())
        .contains("kugel-netz")
        .doesNotContain("kugel netz");
  }

  @Test
  void partsSurviveAddAndMergeAndAreRemovedByAPlainBuild() throws IOException {
    Path filter = home.resolve("x.bloom");
    cli.run("build", dic, "--capacity", 100, "-o", filter).succeeded();
    cli.run("add", filter, "haus").succeeded();
    cli.run(
            "merge",
            cli.build("more", "baum", "--capacity", 100),
            filter,
            "-o",
            home.resolve("all.bloom"))
        .succeeded();
    cli.run("query", "-d", home.resolve("all.bloom"), "baum", "haus", "netzwerk").succeeded();
    assertThat(FilterFile.read(filter).mightContain("netze")).isTrue();

    assertThatIOException()
        .isThrownBy(() -> FilterFile.write(FilterFile.read(filter), filter))
        .withMessageContaining("lacks the compounds");
    assertThat(cli.input("baum").run("build", "-", "-o", filter).out())
        .contains("lacks the old one's compounds and rules");
  }

  @Test
  void droppedDirectiveIsNamed() throws IOException {
    cli.file("dicts/lb_LU.aff", AFFIXES + "COMPOUNDSYLLABLE 6 aeiou\n");
    assertThat(cli.run("query", "-d", "lb", "netz").succeeded().err()).contains("COMPOUNDSYLLABLE");
  }

  @Test
  void workOnALongWordIsBounded() throws IOException {
    cli.file("dicts/lb_LU.aff", "COMPOUNDFLAG C\nCOMPOUNDMIN 1\n");
    cli.file("dicts/lb_LU.dic", "3\na/C\naa/C\naaa/C\n");
    assertThat(cli.run("query", "-d", "lb", "a".repeat(90), "a".repeat(90) + "b").lines())
        .extracting(line -> line.endsWith("\tknown"))
        .containsExactly(true, false);
  }

  /** The words of Debian's installation guide in a language, beside Hunspell. */
  @ParameterizedTest
  @CsvSource({"fr_FR, fr", "da_DK, da"})
  @Tag("slow")
  void noWordOfRealTextIsLost(String name, String language) throws Exception {
    Outside.file(Path.of("/usr/share/hunspell", name + ".dic"));
    String page =
        Files.readString(
            Outside.file(
                Path.of("/usr/share/doc/installation-guide-amd64", language, "ch06s03.html")));
    Files.write(
        home.resolve("words"),
        Pattern.compile("\\p{L}{2,}")
            .matcher(page)
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList());
    List<String> right =
        Child.run(home, List.of(Outside.program("hunspell"), "-G", "-d", name, "words")).lines();
    assertThat(right).hasSizeGreaterThan(1000);
    assertThat(cli.input(String.join("\n", right)).run("query", "-d", name).lines())
        .hasSameSizeAs(right)
        .allMatch(line -> line.endsWith("\tknown"));
  }
}

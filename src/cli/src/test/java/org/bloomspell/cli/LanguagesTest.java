package org.bloomspell.cli;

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

  @Test
  void infoAndTheShellCountTheStems() {
    Path stems = Path.of("src/test/resources/org/bloomspell/format/release-3.0.0/stems.bloom");
    assertThat(cli.run("info", stems).out()).containsPattern("stems +2 and their rules");
    assertThat(cli.input(":load " + stems + "\n").run("shell").out().replace('\n', ' '))
        .contains("2 stems");
  }
}

package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Readers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A dictionary that cannot answer as it was built to says so. */
class WarningsTest {
  @TempDir Path home;
  private Cli cli;
  private Path source;

  @BeforeEach
  void installALanguage() throws IOException {
    cli = new Cli(home).with("DICPATH", home.resolve("installed"));
    cli.file("installed/xx_XX.aff", "COMPOUNDFLAG C\n");
    source = cli.file("installed/xx_XX.dic", "2\nhaus/C\ntor/C\n");
  }

  @Test
  void dictionaryWithCompoundsIsRefusedByTheOneFileReaders() throws Exception {
    Path filter = home.resolve("x.bloom");
    cli.run("build", source, "-o", filter).succeeded();
    assertThat(cli.run("query", "-d", filter, "haustor"))
        .isEqualTo(new Outcome(0, "haustor\tknown\n", ""));
    assertThat(cli.info(filter).get("locale").asText()).isEqualTo("xx-XX");
    cli.input(Files.readAllBytes(filter)).run("query", "-d", "-", "haustor").succeeded();
    Readers readers = new Readers(home);
    for (String language : List.of("python", "javascript", "c")) {
      Outcome outcome = readers.ask(readers.command(language), filter, new byte[0]);
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).contains("compounds or stems").hasLineCount(1);
    }
  }

  @Test
  void builtAndCachedDictionariesBreakWordsAlike() throws IOException {
    cli.file("b.aff", "SET UTF-8\n");
    Path dic = cli.file("b.dic", "2\nfoo\nbar\n");
    cli.run("build", dic, "-o", home.resolve("b.bloom")).succeeded();
    for (Path dictionary : List.of(dic, home.resolve("b.bloom"))) {
      assertThat(cli.run("query", "-d", dictionary, "foo-bar", "foo-", "foo-baz").out())
          .isEqualTo("foo-bar\tknown\nfoo-\tknown\nfoo-baz\tunknown\n");
    }
  }

  @Test
  void overfullFilterWarnsWheneverItIsLoaded() {
    Path filter =
        cli.build("full", String.join(" ", Keys.words(3000, 1)), "--capacity", "100", "--force");
    assertThat(cli.input("wrod").run("check", "-d", filter).err())
        .contains("sized for 100", "false-positive rate is 1.0");
  }

  @Test
  void installedLanguageIsNeverChangedOrHidden() {
    cli.input(":add word\n:save\n")
        .run("shell", "xx_XX")
        .refused("installed language", ":save mine.bloom");
    cli.run("add", "xx_XX", "word").refused("installed language", ".bloomspell-words");
    cli.run("words.bloom").refused("bloomspell shell words.bloom");
  }

  @Test
  void damagedGraphInTheCacheIsRebuilt() throws IOException {
    cli.run("query", "-d", "xx_XX", "haus").succeeded();
    try (Stream<Path> files = Files.walk(home.resolve(".cache"))) {
      Path graph =
          files.filter(file -> file.toString().endsWith(".bloom")).findFirst().orElseThrow();
      byte[] bytes = Files.readAllBytes(graph);
      bytes[bytes.length - 6] ^= 1;
      Files.write(graph, bytes);
    }
    assertThat(cli.run("suggest", "-d", "xx_XX", "huas").err())
        .contains("being rebuilt")
        .hasLineCount(1);
    assertThat(cli.run("suggest", "-n", "1", "-d", "xx_XX", "huas"))
        .isEqualTo(new Outcome(1, "huas\tunknown\thaus\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-GB", "en_gb"})
  void bundledNameMayBeSpelledLoosely(String name) {
    assertThat(cli.run("query", "-d", name, "colour").out()).isEqualTo("colour\tknown\n");
  }
}

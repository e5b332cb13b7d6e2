package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Tables;
import org.bloomspell.testing.Unmapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A dictionary's file of format version 2. */
@ExtendWith(Unmapping.class)
class SectionsTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/bloomspell/format/v2");

  @TempDir Path home;

  @Test
  void everyCommandNamesTheDamagedSection() throws IOException {
    byte[] file = Files.readAllBytes(FOLDER.resolve("shop.bloom"));
    file[file.length - 20] ^= 1;
    Path path = Files.write(home.resolve("a.bloom"), file);
    Cli cli = new Cli(home);
    cli.run("correct", "-d", path, "red").refused("a.bloom", "damage in its context model");
    cli.input("red").run("check", "--real-words", "-d", path, "-").refused("context model");
    cli.run("add", path, "x").refused("context model");
    assertThat(path).hasBinaryContent(file);
  }

  @Test
  void wholeDictionaryComesFromAPipe() throws IOException {
    Path path = FOLDER.resolve("shop.bloom");
    assertThat(
            new Cli(home)
                .input(Files.readAllBytes(path))
                .run("complete", "-d", "-", "-n", 1, "red wi")
                .out())
        .contains("wine");
  }

  @Test
  void vectorIsWhatBuildWrites() throws IOException {
    String dump = Tables.codeUnder("file-format.md", "A file of version 2").replaceAll("\\s", "");
    Cli cli = new Cli(home);
    Path built = cli.build("a", "apple café", "--epsilon", 0.5, "--locale", "en", "--suggestions");
    assertThat(built).hasBinaryContent(HexFormat.of().parseHex(dump));
    assertThat(cli.info(built).get("formatVersion").asInt()).isEqualTo(2);
    assertThat(cli.info(built).get("fileBytes").asLong()).isEqualTo(Files.size(built));
  }
}

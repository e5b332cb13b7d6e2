package org.bloomspell.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.bloomspell.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No copy of the words is more readable than its source, or outlives it. */
@DisabledOnOs(
    value = OS.WINDOWS,
    disabledReason = "it needs Unix modes; WindowsTest has the same for an ACL")
class PrivacyTest {
  @TempDir Path home;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(home);
  }

  private static Path chmod(Path file, String mode) throws IOException {
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  private String modeOf(String name) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve(name)));
  }

  @Test
  void groupKeepsTheAccessThatItWasGivenToBothFiles() throws IOException {
    Path list = chmod(cli.file("a.txt", "apple"), "rw-r-----");
    Path filter = chmod(cli.build("a", "pear"), "rw-r-----");
    cli.run("build", list, "--suggestions", "-o", filter).succeeded();
    assertThat(modeOf("a.bloom")).isEqualTo("rw-r-----");
  }

  @Test
  void plainFilterOfAPrivateListIsNotPrivate() throws IOException {
    Path list = chmod(cli.file("a.txt", "apple"), "rw-------");
    Path filter = chmod(cli.build("a", "pear"), "rw-r--r--");
    cli.run("build", list, "-o", filter).succeeded();
    assertThat(modeOf("a.bloom")).isEqualTo("rw-r--r--");
    assertThat(cli.run("build", list, "--suggestions", "-o", filter).out())
        .contains("can list its words", "a.txt, which not everyone can read");
  }

  @Test
  void joinedFileIsAsPrivateAsTheMostPrivateSideFile() throws IOException {
    for (String name : List.of("shop.bloom", "shop.words", "shop.context")) {
      Path released = Path.of("src/test/resources/org/bloomspell/format/release-2.0.0", name);
      chmod(
          Files.copy(released, home.resolve(name)),
          name.endsWith("context") ? "rw-------" : "rw-r--r--");
    }
    cli.run("add", home.resolve("shop.bloom"), "plum").succeeded();
    assertThat(modeOf("shop.bloom")).isEqualTo("rw-------");
  }

  @ParameterizedTest
  @CsvSource({
    "rw-------, rwxr-xr-x, rw-------",
    "rw-r-----, rwxr-xr-x, rw-------",
    "rw-r--r--, rwx------, rw-------",
    "rw-r--r--, rwxr-xr-x, rw-r--r--"
  })
  void graphIsNoMoreReadableThanItsList(String listMode, String folderMode, String expected)
      throws IOException {
    Path list = chmod(cli.file("lists/a.txt", "apple\napple\n"), listMode);
    chmod(list.getParent(), folderMode);
    cli.build("a", "pear", "--suggestions");

    chmod(home.resolve("a.bloom"), "rw-r--r--");
    cli.run("build", list, "--suggestions", "-o", home.resolve("a.bloom")).succeeded();
    assertThat(modeOf("a.bloom")).isEqualTo(expected);
  }

  @Test
  void newGraphOfAPrivateTextIsPrivate() throws IOException {
    Path text = chmod(cli.file("a.txt", "apple apple"), "rw-------");
    cli.run("build", "--from-text", text, "--suggestions", "-o", home.resolve("a.bloom"))
        .succeeded();
    assertThat(modeOf("a.bloom")).isEqualTo("rw-------");
  }

  @Test
  void cacheIsPrivateAndGoesWithItsSource() throws IOException {
    cli.file("private.aff", "");
    Path source = chmod(cli.file("private.dic", "1\nzorvex\n"), "rw-------");
    cli.run("query", "-d", source, "zorvex").succeeded();
    assertThat(modeOf(".cache/bloomspell/dictionaries")).isEqualTo("rwx------");
    assertThat(home.resolve(".cache/bloomspell/dictionaries")).isNotEmptyDirectory();
    Files.delete(source);
    cli.run("query", "apple").succeeded();
    assertThat(home.resolve(".cache/bloomspell/dictionaries")).isEmptyDirectory();
  }

  @Test
  void copiesOfAPrivateGraphArePrivate() throws IOException {
    Path filter = cli.build("a", "apple", "--suggestions");
    chmod(home.resolve("a.bloom"), "rw-------");
    cli.run("merge", filter, "-o", home.resolve("b.bloom")).succeeded();
    cli.input(":save " + home.resolve("c.bloom")).run("shell", filter).succeeded();
    assertThat(List.of(modeOf("b.bloom"), modeOf("c.bloom"))).containsOnly("rw-------");
  }
}

package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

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

  private String modeOf(String name) throws IOException {
    return TestFiles.modeOf(home.resolve(name));
  }

  @Test
  void plainFilterOfAPrivateListIsNotPrivate() throws IOException {
    Path list = TestFiles.setMode(cli.file("a.txt", "apple"), "rw-------");
    Path filter = TestFiles.setMode(cli.build("a", "pear"), "rw-r--r--");
    cli.run("build", list, "-o", filter).succeeded();
    assertThat(modeOf("a.bloom")).isEqualTo("rw-r--r--");
    assertThat(cli.run("build", list, "--suggestions", "-o", filter).out())
        .contains("can list its words", "a.txt, which not everyone can read");
  }

  @Test
  void newGraphOfAPrivateTextIsPrivate() throws IOException {
    Path text = TestFiles.setMode(cli.file("a.txt", "apple apple"), "rw-------");
    cli.run("build", "--from-text", text, "--suggestions", "-o", home.resolve("a.bloom"))
        .succeeded();
    assertThat(modeOf("a.bloom")).isEqualTo("rw-------");
  }

  @Test
  void cacheIsPrivateAndGoesWithItsSource() throws IOException {
    cli.file("private.aff", "");
    Path source = TestFiles.setMode(cli.file("private.dic", "1\nzorvex\n"), "rw-------");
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
    TestFiles.setMode(home.resolve("a.bloom"), "rw-------");
    cli.run("merge", filter, "-o", home.resolve("b.bloom")).succeeded();
    cli.input(":save " + home.resolve("c.bloom")).run("shell", filter).succeeded();
    assertThat(List.of(modeOf("b.bloom"), modeOf("c.bloom"))).containsOnly("rw-------");
  }
}

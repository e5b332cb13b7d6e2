package org.bloomspell.check.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.testing.TypoRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class FileMetadataTest {
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chmod 640 a.md && setfacl -m u:1234:rw a.md",
        "setfacl -d -m u:1234:rw .",
        "setfattr -n user.origin -v web a.md",
        "chmod 6755 a.md",
        "chmod 2755 a.md && setfacl -m g:1234:r a.md"
      })
  void fixKeepsEverythingButTheWord(String setUp) throws Exception {
    Outside.program("setfacl");
    Outside.program("setfattr");

    Path file = TestFiles.write(home, "a.md", "We hope to recieve the letters.\n");
    assumeTrue(shell(setUp).status() == 0, "the file system has no such metadata");
    String describe = "ls -ln a.md | cut -c1-11; getfacl -n a.md; getfattr -d a.md";
    String before = shell(describe).out();
    TypoRuns.fix(home, file);
    assertThat(file).hasContent("We hope to receive the letters.");
    assertThat(shell(describe).out()).isEqualTo(before);
  }

  @Test
  void plainFileIsReplacedInOneStep() throws Exception {

    Path file = TestFiles.write(home, "a.md", "We hope to recieve the letters.\n");
    assumeTrue(shell("ls -ln a.md").out().charAt(10) == ' ', "every file here has a label");
    try (InputStream reader = Files.newInputStream(file)) {
      TypoRuns.fix(home, file);
      assertThat(reader).hasContent("We hope to recieve the letters.");
    }
  }

  private Outcome shell(String script) throws Exception {
    return Child.run(home, Child.inShell(script, List.of()));
  }
}

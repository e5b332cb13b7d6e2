package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A dictionary that can list its words is no more readable than their source. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs Unix modes")
class PrivateListsTest {
  private static final DictionaryOptions LISTABLE = TestFiles.wordsAt(0.01).withSuggestions();

  @TempDir Path home;

  private Path oldFile(String mode) throws IOException {
    return TestFiles.setMode(
        TestFiles.build(
            TestFiles.write(home, "old.txt", "pear"), LISTABLE, home.resolve("a.bloom")),
        mode);
  }

  @Test
  void groupKeepsTheAccessThatItWasGivenToBothFiles() throws IOException {
    Path list = TestFiles.setMode(TestFiles.write(home, "a.txt", "apple"), "rw-r-----");
    assertThat(TestFiles.modeOf(TestFiles.build(list, LISTABLE, oldFile("rw-r-----"))))
        .isEqualTo("rw-r-----");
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
    Path list = TestFiles.setMode(TestFiles.write(home, "lists/a.txt", "apple\napple\n"), listMode);
    TestFiles.setMode(list.getParent(), folderMode);
    assertThat(TestFiles.modeOf(TestFiles.build(list, LISTABLE, oldFile("rw-r--r--"))))
        .isEqualTo(expected);
  }

  @Test
  void joinedFileIsAsPrivateAsTheMostPrivateSideFile() throws IOException {
    for (String name : List.of("shop.bloom", "shop.words", "shop.context")) {
      Path released = Path.of("src/test/resources/org/bloomspell/format/release-2.0.0", name);
      TestFiles.setMode(
          Files.copy(released, home.resolve(name)),
          name.endsWith("context") ? "rw-------" : "rw-r--r--");
    }
    DictionaryBuilder.addTo(home.resolve("shop.bloom"), false, words -> words.add("plum"));
    assertThat(TestFiles.modeOf(home.resolve("shop.bloom"))).isEqualTo("rw-------");
  }
}

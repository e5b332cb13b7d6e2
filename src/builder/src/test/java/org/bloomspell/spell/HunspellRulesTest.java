package org.bloomspell.spell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Outside;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file under hunspell/ is an affix file, its stems, words that are right and words that are
 * wrong, with a blank line between. Hunspell itself is held to the same answers.
 */
class HunspellRulesTest {
  @TempDir Path home;

  static Stream<Path> cases() throws IOException {
    return Files.list(Path.of("src/test/resources/hunspell")).sorted();
  }

  private List<String> install(Path file) throws IOException {
    String[] sections = Files.readString(file).split("\n\n");
    Files.writeString(
        home.resolve("x.aff"), "SET UTF-8\nWORDCHARS -'0123456789\n" + sections[0] + "\n");
    Files.writeString(home.resolve("x.dic"), "9\n" + sections[1].replace("; ", "\n") + "\n");
    return List.of(sections[2].strip(), sections[3].strip());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void rightWordsAreKnownAndWrongOnesAreNot(Path file) throws IOException {
    List<String> words = install(file);

    TestFiles.build(home.resolve("x.dic"), TestFiles.wordsAt(1e-6), home.resolve("x.bloom"));
    Speller speller = Speller.load(home.resolve("x.bloom"));
    assertThat(words.get(0).split(" ")).allMatch(speller::isKnown);
    assertThat(words.get(1).split(" ")).noneMatch(speller::isKnown);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void hunspellAgrees(Path file) throws Exception {
    List<String> words = install(file);
    Files.writeString(home.resolve("words"), String.join("\n", words).replace(' ', '\n') + "\n");
    assertThat(
            Child.run(home, List.of(Outside.program("hunspell"), "-d", "./x", "-l", "words"))
                .lines())
        .containsExactly(words.get(1).split(" "));
  }

  @Test
  void utf8FlagsNeedNoSetLine() throws IOException {

    TestFiles.write(home, "x.aff", "FLAG UTF-8\nPFX É Y 1\nPFX É 0 re .\n");
    Path dic = TestFiles.write(home, "x.dic", "1\nmake/É\n");
    assertThat(
            Speller.load(TestFiles.build(dic, TestFiles.wordsAt(1e-6), home.resolve("x.bloom")))
                .isKnown("remake"))
        .isTrue();
  }
}

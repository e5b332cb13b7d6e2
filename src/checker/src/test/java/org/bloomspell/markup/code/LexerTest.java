package org.bloomspell.markup.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file under resources/lexers is source code in which "prose" stands wherever a word may be
 * edited, and "fixed" wherever it may not: in a string, in code, or after an unmodelled construct.
 */
class LexerTest {
  private static final Path SAMPLES = Path.of("src/test/resources/lexers");

  static Stream<String> samples() {
    return Stream.of(SAMPLES.toFile().list()).sorted();
  }

  @ParameterizedTest
  @MethodSource("samples")
  void onlyCommentsAreCertainWithAnyLineEnd(String name) throws IOException {
    String sample = Files.readString(SAMPLES.resolve(name));
    assertThat(sample).contains("prose", "fixed");
    for (String text : List.of(sample, sample.replace("\n", "\r\n"))) {
      CodeRegions regions = CodeRegions.of(text.toCharArray(), name);
      for (Matcher word = Pattern.compile("prose|fixed").matcher(text); word.find(); ) {
        assertThat(regions.isCertainComment(word.start()))
            .as("%s, line %d", name, text.substring(0, word.end()).lines().count())
            .isEqualTo(word.group().equals("prose"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  @Timeout(60)
  void damagedAndDeeplyNestedSourceIsLexedToItsEnd(String name) throws IOException {
    String sample = Files.readString(SAMPLES.resolve(name));
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int start = random.nextInt(sample.length());
      String piece = sample.substring(start, Math.min(sample.length(), start + 1 + round % 9));
      String text = sample.substring(0, random.nextInt(sample.length())) + piece.repeat(round);
      CodeRegions regions = CodeRegions.of(text.toCharArray(), name);
      assertThat(IntStream.range(0, text.length()))
          .noneMatch(at -> regions.isComment(at) && regions.isString(at));
    }
  }

  @Test
  void pygmentsAgreesOnThisProjectsOwnSource() throws Exception {
    Outside.file(Path.of("/usr/lib/python3/dist-packages/pygments"));
    Path root = Path.of("").toAbsolutePath();
    Outcome outcome =
        Child.run(
            root,
            List.of(
                "env",
                "CLASSPATH=" + System.getProperty("java.class.path"),
                "src/benchmark/lexers.py",
                "src/checker/src/main/java/org/bloomspell/markup",
                "src/cli/src/main/dist",
                "src/benchmark",
                "examples/c",
                "examples/python"));
    assertThat(outcome.succeeded().out())
        .containsPattern("Java: \\d{4,} words, 0 disputed")
        .contains("Python: ", "Bash: ", "C: ");
  }
}

package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that releases wrote. They and their answers never change. */
class ReleasedFilesTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/bloomspell/format/v1");

  private static final Path RELEASE_1_2 = FOLDER.resolveSibling("release-1.2.0");
  private static final Path RELEASE_2_0 = FOLDER.resolveSibling("release-2.0.0");
  private static final Path RELEASE_3_0 = FOLDER.resolveSibling("release-3.0.0");

  static Stream<Path> filters() throws IOException {
    List<Path> filters = new ArrayList<>();
    for (Path folder :
        List.of(
            FOLDER,
            RELEASE_1_2,
            FOLDER.resolveSibling("release-1.3.0"),
            RELEASE_2_0,
            RELEASE_3_0)) {
      Stream.of(Files.readAllLines(folder.resolve("answers.tsv")).get(0).split("\t"))
          .skip(1)
          .forEach(name -> filters.add(folder.resolve(name + ".bloom")));
    }
    return filters.stream();
  }

  @ParameterizedTest
  @MethodSource("filters")
  void giveTheAnswersTheyAlwaysGave(Path filter, @TempDir Path home) throws IOException {
    List<String> rows = Files.readAllLines(filter.resolveSibling("answers.tsv"));
    int column =
        List.of(rows.get(0).split("\t"))
            .indexOf(filter.getFileName().toString().replace(".bloom", ""));
    List<String[]> answers = rows.stream().skip(1).map(row -> row.split("\t")).toList();
    Outcome outcome =
        new Cli(home)
            .input(answers.stream().map(row -> row[0]).collect(Collectors.joining("\n")))
            .run("query", "-d", filter);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.lines())
        .isNotEmpty()
        .isEqualTo(answers.stream().map(row -> row[0] + "\t" + row[column]).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"partitioned", "blocked", "fuse"})
  void areWhatTheSameOptionsStillBuild(String kind, @TempDir Path home) {
    Path built = buildAgain(home, kind, "--epsilon", "0.1");
    assertThat(built).hasSameBinaryContentAs(FOLDER.resolve(kind + ".bloom"));
  }

  /**
   * These two missed their rate by chance, so a build enlarges them unless it is given their size.
   */
  @ParameterizedTest
  @CsvSource({"classic, 350", "counting, 1400"})
  void haveTheBitsThatTheSameSizeStillGives(String kind, int bits, @TempDir Path home)
      throws IOException {
    Path built = buildAgain(home, kind, "--bits", bits, "--hashes", 3);
    assertThat(Keys.payload(Files.readAllBytes(built)))
        .isEqualTo(Keys.payload(Files.readAllBytes(FOLDER.resolve(kind + ".bloom"))));
  }

  /** Builds the first release's words with its seed and language, and some options for the size. */
  private static Path buildAgain(Path home, String kind, Object... sizing) {
    Path built = home.resolve("a.bloom");
    List<Object> command =
        new ArrayList<>(
            List.of(
                "build",
                FOLDER.resolve("words.txt"),
                "--kind",
                kind,
                "--seed",
                42,
                "--locale",
                "en",
                "-o",
                built));
    command.addAll(List.of(sizing));
    new Cli(home).run(command.toArray()).succeeded();
    return built;
  }

  private static Outcome checkProject(Path release, Path home) {
    return new Cli(home)
        .run(
            "check",
            "--format",
            "list",
            release.resolve("project/a.page"),
            release.resolve("project/left-out.txt"));
  }

  @Test
  void everySettingStillHolds(@TempDir Path home) {
    assertThat(checkProject(FOLDER, home)).isEqualTo(new Outcome(1, "color\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-1.2.0", "release-1.3.0", "release-2.0.0", "release-3.0.0"})
  void correctionsAndWordFilesStillHold(String release, @TempDir Path home) {
    assertThat(checkProject(FOLDER.resolveSibling(release), home).lines())
        .containsExactlyInAnyOrder("color", "sanity check", "whitelist");
  }
}

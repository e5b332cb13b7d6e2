package org.bloomspell.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs each study at a tenth of its size, and holds its figures to theory. */
class StudiesTest {
  private static final StudyInputs SMALL = new StudyInputs(Keys.words(40_000, 1), 5, 0.1);
  private static final Map<Study, Study.Result> RESULTS = new HashMap<>();

  private static Plot plot(Study study, String name) {
    return RESULTS.computeIfAbsent(study, each -> each.run(SMALL)).plots().stream()
        .filter(plot -> plot.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ERROR_RATE   | false-positives | ε = 0.05           | 0    | 10
          ERROR_RATE   | false-positives | ε = 0.01           | 0    | 20
          BITS_PER_KEY | by-c            | XXH64              | 0    | 3
          BITS_PER_KEY | by-c            | linear             | 0    | 3
          BITS_PER_KEY | by-m            | XXH64              | 1e-3 | 5
          HASH_COUNT   | xxh64           | c = .*             | 0    | 3
          HASH_COUNT   | tabulation      | c = .*             | 0    | 3
          HASH_COUNT   | words           | m = .*             | 1e-3 | 5
          HASH_QUALITY | loads           | largest, random    | 0    | 3
          HASH_QUALITY | loads           | smallest, random   | 0    | 1
          PARTITIONED  | by-k            | k arrays.*         | 1e-3 | 5
          PARTITIONED  | by-k            | one array.*        | 1e-3 | 5
          PARTITIONED  | by-k-from-fill  | .*                 | 0    | 2
          MEMORY       | rates           | by probing         | 1e-3 | 10
          MEMORY       | rates           | bit-string array   | 0    | 5
          MEMORY       | bytes           | fingerprint table  | 0    | 3
          CARDINALITY  | estimate        | .*                 | 0    | 0.5
          SATURATION   | fill            | no reset           | 0    | 0.5
          SATURATION   | rate            | no reset           | 1e-2 | 3
          KINDS        | rate            | classic            | 1e-3 | 8
          KINDS        | rate            | blocked            | 1e-3 | 8
          """)
  @Tag("slow")
  void measurementsFollowTheory(
      Study study, String plot, String series, double leastTheory, double percent) {
    assertThat(plot(study, plot).ratio(name -> name.matches(series), leastTheory))
        .isCloseTo(1, withinPercentage(percent));
  }

  @Test
  @Tag("slow")
  void compactFilterStaysWithinItsTarget() {
    Study.Result result = Study.COMPACT.run(new StudyInputs(Keys.inflected(40_000, 1), 5, 0.2));
    assertThat(result.plots().get(0).points())
        .hasSize(9)
        .filteredOn(point -> point.x() >= 1e-3)
        .allMatch(point -> point.measured().mean() < 1.15 * point.x());
    assertThat(result.finding()).endsWith("Listed words lost: 0.");
  }

  @Test
  void noKeyIsEverMissed() {
    assertThat(plot(Study.ERROR_RATE, "false-negatives").points())
        .hasSize(9)
        .allMatch(point -> point.measured().mean() == 0);
  }

  @Test
  void resetBoundsTheFill() {
    assertThat(plot(Study.SATURATION, "fill").series("reset at 75% fill"))
        .isNotEmpty()
        .allMatch(point -> point.measured().mean() < 0.751);
  }

  @Test
  void commandWritesTheSameSelfContainedPageEachTime(@TempDir Path home) throws IOException {
    Cli cli = new Cli(home);
    Path list = cli.file("a&lt;b.txt", String.join("\n", Keys.words(500, 1)));
    for (String folder : List.of("one", "two")) {
      Outcome outcome =
          cli.run("experiment", "cardinality", "--words", list, "-o", home.resolve(folder));
      Outside.require(!outcome.err().contains("cannot draw text"), "a font is installed");
      outcome.succeeded();
    }
    assertThat(home.resolve("one/index.html"))
        .hasSameBinaryContentAs(home.resolve("two/index.html"));
    assertThat(Files.readAllLines(home.resolve("one/cardinality.csv"))).hasSize(101);
    assertThat(ImageIO.read(home.resolve("one/cardinality-error.png").toFile()).getWidth())
        .isGreaterThan(600);
    Document page = Jsoup.parse(home.resolve("one/index.html"));
    assertThat(page.text()).contains("a&lt;b.txt (500 words)", "of the truth");
    assertThat(page.select("[src]").eachAttr("src"))
        .hasSize(2)
        .allMatch(source -> source.startsWith("data:image/png"));
  }
}

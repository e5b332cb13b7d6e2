package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
  @TempDir Path home;

  @Test
  void builtStructuresMatchTheirFormulas() throws IOException {
    Cli cli = new Cli(home);
    String words = String.join("\n", Keys.words(10_000, 1));
    JsonNode report =
        cli.run(
                "compare",
                cli.build("a", words, "--epsilon", 0.01),
                "--words",
                cli.file("a.txt", words),
                "--json")
            .succeeded()
            .json();
    assertThat(
            Stream.of("bloomBytes", "fingerprintTableBytes", "bitStringArrayBytes")
                .map(name -> report.get(name).asLong()))
        .containsExactly(11_982L, 24_915L, 125_000L);
    for (int i = 0; i < 3; i++) {
      JsonNode row = report.get("structures").get(i);
      assertThat(row.get("measuredBytes").asLong())
          .isCloseTo(row.get("bytes").asLong(), withinPercentage(1));
      assertThat(row.get("measuredEpsilon").asDouble()).isCloseTo(0.01, withinPercentage(15));
    }
    assertThat(report.findValuesAsText("name"))
        .contains(
            "Partitioned filter",
            "Blocked filter",
            "Counting filter",
            "Fuse filter",
            "Word graph",
            "Raw list",
            "HashSet");
  }

  @Test
  void arrayTooBigToBuildIsGivenByFormula() throws IOException {
    Cli cli = new Cli(home);
    assertThat(
            cli.run(
                    "compare",
                    cli.build("a", "apple pear", "--epsilon", "1e-12"),
                    "--words",
                    cli.file("a.txt", "apple\npear"))
                .succeeded()
                .out())
        .contains(
            "250,000,000,000", "Bit-string array: too big to build", "HashSet: an estimate", "█");
  }

  @Test
  void refusesAnotherFiltersList() throws IOException {
    Cli cli = new Cli(home);
    cli.run("compare", cli.build("a", "apple"), "--words", cli.file("a.txt", "pear"))
        .refused("not in the filter");
  }
}

package org.bloomspell;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The targets on public data that the project does not hold. */
class SharedDataTest {
  @TempDir Path home;

  @Test
  void bigListGivesTheStatedSizes() {
    Cli cli = new Cli(home);
    Path list = Outside.shared("data/words_dictionary.json");
    Path filter = home.resolve("a.bloom");
    cli.run("build", list, "--epsilon", 0.001, "-o", filter).succeeded();
    JsonNode info = cli.info(filter);
    assertThat(Stream.of("words", "bits", "hashes").map(name -> info.get(name).asLong()))
        .containsExactly(370_101L, 5_321_160L, 10L);
    assertThat(filter.toFile().length()).isLessThanOrEqualTo(665_273);
    JsonNode memory = cli.run("compare", filter, "--json").json();
    assertThat(Stream.of(0, 1, 2).map(row -> memory.at("/structures/" + row + "/bytes").asLong()))
        .containsExactly(665_152L, 1_316_790L, 46_262_625L);
    Map.of("blocked", 17.5, "fuse", 11.7)
        .forEach(
            (kind, most) -> {
              cli.run("build", list, "--kind", kind, "-o", filter).succeeded();
              assertThat(cli.info(filter).get("bits").asDouble() / 370_101)
                  .isLessThanOrEqualTo(most);
            });
  }

  @ParameterizedTest
  @CsvSource({"aspell, 71, 89", "wikipedia, 87, 96", "birkbeck, 54, 70"})
  void suggestionsMeetTheirTargets(String set, double first, double firstFive) throws IOException {
    List<String> pairs = Files.readAllLines(Outside.shared("data/misspellings/" + set + ".tsv"));
    Speller speller = Speller.bundled("en_US");
    List<Integer> ranks =
        pairs.parallelStream()
            .map(pair -> pair.split("\t"))
            .map(
                pair ->
                    speller.isKnown(pair[0])
                        ? -1
                        : speller.suggest(pair[0]).stream()
                            .map(word -> word.toLowerCase(Locale.ROOT))
                            .toList()
                            .indexOf(pair[1].toLowerCase(Locale.ROOT)))
            .toList();
    assertThat(100.0 * Collections.frequency(ranks, 0) / pairs.size())
        .isGreaterThanOrEqualTo(first);
    assertThat(100.0 * ranks.stream().filter(rank -> rank >= 0 && rank < 5).count() / pairs.size())
        .isGreaterThanOrEqualTo(firstFive);
  }
}

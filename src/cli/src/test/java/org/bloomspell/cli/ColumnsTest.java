package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which column holds the entries and which the counts, where a wrong guess would be a silent
 * misread.
 */
class ColumnsTest {
  @TempDir Path home;

  private Outcome build(String name, String text, Object... options) throws IOException {
    Cli cli = new Cli(home);
    return cli.run(
        Stream.concat(
                Stream.of("build", cli.file(name, text), "-o", home.resolve("a.bloom")),
                Stream.of(options))
            .toArray());
  }

  private Speller built() throws IOException {
    return Speller.load(home.resolve("a.bloom"));
  }

  @Test
  void listedAndAddedTermsAreKnown() throws IOException {
    build("a.txt", "ps5 controller 900\ncotton t-shirt 500\n", "--context").succeeded();
    Cli cli = new Cli(home);
    assertThat(cli.input("gaming keyboard rtx4090 5000").run("add", home.resolve("a.bloom")).out())
        .contains("Added 3 words");
    cli.input(":add \"desk lamp\" C++\n:save").run("shell", home.resolve("a.bloom")).succeeded();
    assertThat(List.of("ps5", "t-shirt", "shirt", "rtx4090", "lamp", "C++"))
        .allMatch(built()::isKnown);
    assertThat(built().correct("gaming keybord").corrected()).isEqualTo("gaming keyboard");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {"KEY   N|2", "KEY\tN|2", "KEY,N|2", "    N KEY|1"})
  void countsBesideExactKeysAreAskedAbout(String form, int column) throws IOException {
    List<String> keys = List.of("hunter2", "let me in", "#1dad", "a,b", "pass");
    String list =
        keys.stream()
            .map(key -> form.replace("N", "12").replace("KEY", key))
            .collect(Collectors.joining("\n"));
    build("a.txt", list, "--verbatim").refused("--count-column " + column, "--format lines");
    build("a.txt", list, "--verbatim", "--count-column", column).succeeded();
    assertThat(keys).allMatch(built()::isKnown);
  }
}

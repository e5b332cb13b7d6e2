package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildCheckTest {
  @TempDir Path home;

  private Outcome check(String list, String options) {
    return new Cli(home)
        .input(list.replace(' ', '\n'))
        .run(
            Stream.concat(
                    Stream.of("build", "-", "--check", "-o", home.resolve("a.bloom")),
                    Stream.of(options.split(" ")))
                .toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "pear apple apple, --suggestions, 0, a.bloom is up to date",
    "apple pear, --seed=0, 1, its word graph would be left out",
    "apple pear plum, --suggestions, 1, 'lacks 1 of the entries, such as plum'",
    "apple, --suggestions, 1, 'holds other words: 2, where the list gives 1'",
    "'apple,9 pear,1', --suggestions, 1, its word graph has other words or frequencies",
    "apple pear, --epsilon=0.01, 1, rate (0.001 and 0.01)",
    "apple pear, --kind=fuse, 1, kind (classic and fuse)",
    "apple pear, --capacity=1000, 1, bits (921 and 14378)",
    "apple pear, --ignore-case, 1, ignore case (false and true)",
    "apple pear, --locale=fr, 1, locale (none and fr)"
  })
  void saysWhatDiffersAndWritesNothing(String list, String options, int status, String said)
      throws IOException {
    Path filter = new Cli(home).build("a", "apple pear", "--suggestions");
    byte[] before = Files.readAllBytes(filter);
    Outcome outcome = check(list, options);
    assertThat(outcome.out()).contains(said).hasLineCount(1);
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(filter).hasBinaryContent(before);
    assertThat(home.toFile().list()).containsExactly("a.bloom");
  }

  @Test
  void missingAndDamagedFilesAreOutOfDate() throws IOException {
    assertThat(check("apple", "--seed=0"))
        .isEqualTo(new Outcome(1, "a.bloom is out of date: it does not exist\n", ""));
    Path filter = new Cli(home).build("a", "apple");
    assertThat(check("apple", "--suggestions").out()).contains("it has no word graph");
    Files.write(filter, Arrays.copyOf(Files.readAllBytes(filter), 120));
    assertThat(check("apple", "--seed=0").out()).contains("out of date: truncated");
  }

  @Test
  void keepsAPasswordOutOfTheLog() {
    new Cli(home).build("a", "apple", "--verbatim");
    assertThat(check("apple hunter2", "--verbatim").out())
        .contains("lacks 1")
        .doesNotContain("hunter2");
  }

  @Test
  void noticesChangedRulesOfCompounds() throws IOException {
    Cli cli = new Cli(home);
    cli.file("a.aff", "COMPOUNDFLAG C\n");
    Path list = cli.file("a.dic", "2\nhaus/C\nbaum/C\n");
    cli.run("build", list, "-o", home.resolve("a.bloom")).succeeded();
    cli.run("build", list, "-o", home.resolve("a.bloom"), "--check").succeeded();
    cli.file("a.aff", "COMPOUNDFLAG C\nCHECKCOMPOUNDDUP\n");
    assertThat(cli.run("build", list, "-o", home.resolve("a.bloom"), "--check").out())
        .contains("other compounds or rules");
  }
}

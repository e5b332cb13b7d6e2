package org.bloomspell.cli.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShellTest {
  @TempDir Path home;

  @Test
  void pipedInputGetsAnswersAndNothingElse() {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "help quit");
    assertThat(cli.input("help, quit zzzzq\n:add zzzzq\nzzzzq\n:quit\nhelp\n").run("shell", filter))
        .isEqualTo(
            new Outcome(
                0, "help\tknown\nquit\tknown\nzzzzq\tunknown\nAdded zzzzq.\nzzzzq\tknown\n", ""));
  }

  @ParameterizedTest
  @EnumSource
  void everyKindCanBeDescribedAndExplained(FilterKind kind) {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "apple", "--kind", kind);
    Outcome outcome =
        cli.input(":info\n:compare\n:help\n:explain apple\n").run("shell", filter).succeeded();
    assertThat(outcome.out())
        .contains(kind + ", word rules", "Fingerprint table", ":load FILE")
        .endsWith("apple is known.\n");
    assertThat(
            outcome.lines().stream()
                .filter(line -> line.matches("  (bit|counter|slot) +[\\d,]+ .*")))
        .hasSize(cli.info(filter).get("hashes").asInt());
  }

  @Test
  void changesAreSavedAndLoaded() {
    Cli cli = new Cli(home);
    Path filter = cli.build("a", "apple pear", "--kind", "counting");
    assertThat(
            cli.input(":add plum\n:remove pear\n:save\n:load en_GB\ncolour\n")
                .run("shell", filter)
                .succeeded()
                .out())
        .endsWith("colour\tknown\n");
    assertThat(cli.run("query", "-d", filter, "plum", "pear").lines())
        .containsExactly("plum\tknown", "pear\tunknown");
  }

  @Test
  void neverWritesOverABundledDictionaryOrADocument() throws IOException {
    Cli cli = new Cli(home);
    cli.input(":add zzq\n:save\n").run("shell").refused("bundled");
    cli.file("dictionaries/en_US.json", "[]");
    cli.input(":save " + cli.file("filters/en_US.bloom", "") + "\n")
        .run("shell")
        .refused("bundled");
    cli.input(":save " + cli.file("notes.txt", "my notes") + "\n")
        .run("shell")
        .refused("not a filter");
    assertThat(home.resolve("notes.txt")).hasContent("my notes");
  }

  @Test
  void shellGoesOnAfterABadCommand() {
    Outcome outcome = new Cli(home).input(":nope\napple\n").run("shell");
    outcome.refused(":help");
    assertThat(outcome.lines()).containsExactly("apple\tknown");
  }
}

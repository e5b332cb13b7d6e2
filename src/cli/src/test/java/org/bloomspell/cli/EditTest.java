package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EditTest {
  @TempDir Path home;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(home);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"FUSE", "COMPACT"},
      mode = EnumSource.Mode.EXCLUDE)
  void addedWordsAreKnownAndSuggested(FilterKind kind) {
    Path filter = cli.build("a", "apple", "--kind", kind, "--suggestions");
    cli.run("add", filter, "iPhone").succeeded();
    cli.input("quince\n").run("add", filter).succeeded();
    cli.run("query", "-d", filter, "apple", "IPHONE", "quince").succeeded();
    assertThat(cli.run("suggest", "-d", filter, "-n", 1, "kwinse"))
        .isEqualTo(new Outcome(1, "kwinse\tunknown\tquince\n", ""));
  }

  @Test
  void processesThatAddAtOnceLoseNoWord() throws Exception {
    // A large file makes the writes overlap.
    Path filter = cli.build("a", "apple", "--capacity", "1e7");
    List<String> words = Keys.words(5, 1);
    List<Child> children = new ArrayList<>();
    for (String word : words) {
      children.add(Child.start(home, Child.java(Main.class, "128m", "add", filter, word)));
    }
    for (Child child : children) {
      child.finish().succeeded();
    }
    cli.input(String.join("\n", words)).run("query", "-d", filter).succeeded();
    assertThat(home.toFile().list()).containsExactly("a.bloom");
  }

  @Test
  void removeDropsWordsOrNoneAtAll() {
    Path filter = cli.build("a", "apple pear plum", "--kind", "counting");
    cli.run("remove", "--force", filter, "plum", "fig").refused("fig is not in it");
    cli.run("remove", "--force", filter, "pear").succeeded();
    assertThat(cli.run("query", "-d", filter, "plum", "pear").lines())
        .containsExactly("plum\tknown", "pear\tunknown");
  }

  @Test
  void whatAKindCannotDoNamesAKindThatCan() {
    Path fuse = cli.build("a", "apple", "--kind", "fuse");
    cli.run("add", fuse, "pear").refused("--kind classic");
    cli.run("merge", fuse, fuse, "-o", home.resolve("c.bloom")).refused("--kind classic");
    cli.run("remove", cli.build("b", "apple"), "apple").refused("--kind counting");
    cli.run("add", "en_US", "zzq").refused("bundled");
  }

  @Test
  void mergedHalvesAreTheWholeWithAnEstimatedCount() throws IOException {
    Path merged = home.resolve("m.bloom");
    cli.run(
            "merge",
            cli.build("a", "apple pear", "--capacity", 500),
            cli.build("b", "pear plum", "--capacity", 500),
            "-o",
            merged)
        .succeeded();
    assertThat(Keys.payload(Files.readAllBytes(merged)))
        .isEqualTo(
            Keys.payload(Files.readAllBytes(cli.build("c", "apple pear plum", "--capacity", 500))));
    assertThat(cli.run("info", merged).out()).contains("3 (an estimate)");
  }

  @Test
  void mergeNamesWhatDiffers() {
    cli.run(
            "merge",
            cli.build("a", "apple", "--capacity", 100),
            cli.build("b", "pear", "--locale", "tr"),
            "-o",
            home.resolve("m.bloom"))
        .refused("bits (1438 and 921)", "locale (none and tr)");
    assertThat(home.resolve("m.bloom")).doesNotExist();
  }
}

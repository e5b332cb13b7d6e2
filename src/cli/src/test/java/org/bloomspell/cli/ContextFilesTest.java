package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bloomspell.context.ContextModel;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ContextFilesTest {
  private static final String QUERIES =
      "red shoes 90\nblue shirt 80\nred wine 70\nrunning shoes 60\n";
  @TempDir Path home;

  private Path learn(String name, String queries, Object... more) {
    Path filter = home.resolve(name + ".bloom");
    build(queries, filter, more).succeeded();
    return filter;
  }

  private Outcome build(String input, Path filter, Object... more) {
    return new Cli(home)
        .input(input)
        .run(
            Stream.concat(Stream.of("build", "--context", "-", "-o", filter), Stream.of(more))
                .toArray());
  }

  private String complete(Path filter, String text) {
    return new Cli(home).run("complete", "-d", filter, "-n", 1, text).succeeded().out().strip();
  }

  @Test
  void pipeGetsBackEveryByteThatWasNotCorrected() {
    assertThat(new Cli(home).input("\uFEFFteh  end\r\n\n\tno end").run("correct").succeeded().out())
        .isEqualTo("\uFEFFthe  end\r\n\n\tno end");
    assertThat(
            new Cli(home)
                .run("correct", "--format", "json", "we recieve it")
                .json()
                .at("/changes/0")
                .toString())
        .startsWith(
            "{\"start\":3,\"end\":10,\"from\":\"recieve\",\"to\":\"receive\",\"confidence\":");
    assertThat(new Cli(home).onTerminal().input("\033[2J\n").run("correct").out())
        .doesNotContain("\033");
  }

  @Test
  void addKeepsTheModelAndARebuildSaysThatItIsGone() {
    Cli cli = new Cli(home);
    Path filter = learn("a", QUERIES);
    assertThat(cli.info(filter).at("/context/words").asInt()).isEqualTo(6);
    cli.run("add", filter, "shawl").succeeded();
    assertThat(
            List.of(
                complete(filter, "blue sh"), complete(filter, "red sh"), complete(filter, "sha")))
        .containsExactly("shirt", "shoes", "shawl");
    assertThat(cli.input("apple").run("build", "-", "--suggestions", "-o", filter).out())
        .contains("lacks the old one's context model.");
    assertThat(cli.info(filter).hasNonNull("context")).isFalse();
  }

  @Test
  void mergeKeepsOneModelAndRefusesTwo() {
    Cli cli = new Cli(home);
    Path filter = learn("a", QUERIES);
    Path merged = home.resolve("m.bloom");
    cli.run("merge", filter, learn("b", "green tea 5\n"), "-o", merged).refused("cannot be joined");
    cli.run("merge", filter, cli.build("c", "apple", "--suggestions"), "-o", merged).succeeded();
    assertThat(complete(merged, "blue sh")).isEqualTo("shirt");
  }

  @Test
  void checkComparesTheModelToo() {
    Path filter = learn("a", QUERIES);
    build(QUERIES, filter, "--check").succeeded();
    assertThat(build(QUERIES.replace("red wine", "wine red"), filter, "--check").out())
        .contains("its context model was learned from other text");
  }

  @Test
  void whatCannotBeLearnedOrCorrectedIsRefused() {
    build("", home.resolve("a.bloom"), "--from-text").refused("no words");
    build("Too few words.", home.resolve("a.bloom"), "--from-text").refused("too short");
    build(QUERIES, home.resolve("a.bloom"), "--verbatim").refused("--verbatim");
    Cli cli = new Cli(home);
    cli.run("correct", "-d", cli.build("b", "apple"), "aple").refused("--suggestions");
  }

  @Test
  void checkRanksWithTheDictionarysOwnModel() throws IOException {
    Path filter = learn("a", "rote hose 50\nkleiner hase 50\n", "--locale", "de");
    assertThat(
            new Cli(home)
                .input("rote hxse\n\nkleiner hxse\n")
                .run("check", "-", "-d", filter)
                .out())
        .containsSubsequence("-> hose", "-> hase");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs Unix modes")
  void modelIsAsPrivateAsItsText() throws IOException {
    Cli cli = new Cli(home);
    Path list = TestFiles.setMode(cli.file("q.txt", QUERIES), "rw-------");
    cli.run("build", "--context", list, "-o", home.resolve("a.bloom")).succeeded();
    assertThat(Files.getPosixFilePermissions(home.resolve("a.bloom")))
        .isEqualTo(Files.getPosixFilePermissions(list));
  }

  /** The vectors are those of the format's page. */
  @Test
  void storedModelGivesTheDocumentedNumbers() throws IOException {
    ContextModel model =
        DictionaryReader.load(
                Path.of("src/test/resources/org/bloomspell/format/context/shop.bloom"))
            .context();
    List<MatchResult> rows =
        Pattern.compile("(?m)^\\| `(\\S+) (\\S+) (\\S+)` \\| (-?[\\d.]+) \\| (-?[\\d.]+) \\|")
            .matcher(Files.readString(Path.of("docs/file-format.md")))
            .results()
            .toList();
    assertThat(rows).hasSize(3);
    for (MatchResult row : rows) {
      ContextModel.Word second = model.find(row.group(2));
      ContextModel.Word third = model.find(row.group(3));
      assertThat(model.association(second, third, model.pair(second, third)))
          .isCloseTo(Double.parseDouble(row.group(4)), within(0.001));
      assertThat(model.adjustment(model.find(row.group(1)), second, third))
          .isCloseTo(Double.parseDouble(row.group(5)), within(0.001));
    }
  }

  @Test
  void limitPrintsTheLikeliestLinesAndAnEmptyOne() {
    Cli cli = new Cli(home);
    assertThat(cli.input("a wrod\nteh end\n").run("correct", "-n", 2).succeeded().out())
        .matches("a word\n.+\n\nthe end\n(.+\n)?\n");
    assertThat(
            cli.run("correct", "-n", 2, "--format", "json", "a wrod")
                .json()
                .at("/alternatives/0")
                .toString())
        .startsWith("{\"text\":\"a word\",\"probability\":0.");
  }

  @Test
  void addedWordIsNeverChanged() {
    Cli cli = new Cli(home);
    Path filter = learn("a", QUERIES);
    assertThat(cli.run("correct", "-d", filter, "running shoos").out())
        .isEqualTo("running shoes\n");
    cli.run("add", filter, "shoos").succeeded();
    assertThat(cli.run("correct", "-d", filter, "running shoos").out())
        .isEqualTo("running shoos\n");
  }
}

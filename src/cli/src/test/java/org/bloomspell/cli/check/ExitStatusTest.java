package org.bloomspell.cli.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.text.Passages;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exit status 0 means that the text was checked. */
class ExitStatusTest {
  @TempDir Path home;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(home);
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "typos"})
  void fileThatDoesNotParseFailsTheRunAndTheRestIsChecked(String command) throws IOException {
    cli.file("p/a.ipynb", "{\"cells\": [");
    cli.file("p/b.md", "This is the defualt one.");
    Outcome outcome = cli.run(command, home.resolve("p"));
    outcome.refused("a.ipynb", "not valid JSON");
    assertThat(outcome.out()).contains("defualt");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40_000})
  void regionThatIsNeverClosedIsAFinding(int lines) throws IOException {
    Path file =
        cli.file("a.txt", "Well.\n  " + Passages.OFF + "\n" + "Some qqword.\n".repeat(lines));
    for (String command : List.of("check", "typos")) {
      Outcome outcome = cli.run(command, file);
      assertThat(outcome.status()).isOne();
      assertThat(outcome.out()).startsWith("a.txt:2:3: " + Passages.OFF + " is never closed");
    }
  }

  @Test
  void namedFileOfWhichNothingIsCheckedFailsUnlessAHookNamedIt() throws IOException {
    Path spanish =
        cli.file(
            "a.md",
            "Esta es una página que no está en inglés, y que por eso no se puede revisar.\n");
    Path russian = cli.file("b.txt", "Этот файл написан не на английском языке.\n");
    Path binary = Files.write(home.resolve("c.png"), new byte[] {1, 0, 0, 2, 0, 0, 0, 0});
    cli.run("typos", spanish).refused("a.md: nothing was checked");
    cli.run("typos", russian).refused("b.txt: nothing was checked");
    assertThat(cli.run("check", russian).err()).contains("b.txt: nothing was checked");

    cli.run("typos", "--hook", spanish, russian, binary).succeeded();
    cli.run("typos", home).succeeded();
  }

  @Test
  void emptyInputFailsUnlessItWasAskedFor() {
    cli.run("check").refused("standard input is empty");
    cli.run("check", "-").succeeded();
  }

  @Test
  void testDataThatDoesNotDecodeIsSkippedUnlessItIsNamed(@TempDir Path project) throws IOException {
    Cli cli = new Cli(project);
    cli.file("bloomspell.toml", "");
    Path fixture =
        Files.write(cli.file("test/multipart/latin.txt", ""), "a café".getBytes(ISO_8859_1));
    assertThat(cli.run("typos", project).succeeded().err())
        .contains("latin.txt: test data that does not decode");
    assertThat(cli.run("typos", fixture).status()).isEqualTo(2);
    Files.copy(fixture, project.resolve("notes.txt"));
    assertThat(cli.run("typos", project).status()).isEqualTo(2);
  }

  @Test
  void notebookMayHoldAnyNumberThatPythonWrites(@TempDir Path project) throws IOException {
    Cli cli = new Cli(project);
    Path notebook =
        cli.file(
            "a.ipynb",
            "{\"cells\": [{\"cell_type\": \"markdown\", \"source\": \"a wrod\", \"outputs\": [NaN,"
                + " -Infinity, "
                + "7".repeat(1200)
                + "]}]}");
    assertThat(cli.run("check", "--format", "list", notebook))
        .isEqualTo(new Outcome(1, "wrod\n", ""));
  }

  @Test
  void realWordsAreNotSoughtWithoutAModel(@TempDir Path project) {
    Cli cli = new Cli(project);
    Path list = cli.build("a", "more then than", "--suggestions");
    assertThat(cli.input("more then").run("check", "--real-words", "-d", list, "-"))
        .matches(outcome -> outcome.status() == 2 && outcome.err().contains("context model"));
  }
}

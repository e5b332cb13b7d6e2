package org.bloomspell.cli.check;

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
}

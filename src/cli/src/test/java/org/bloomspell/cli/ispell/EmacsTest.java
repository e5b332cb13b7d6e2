package org.bloomspell.cli.ispell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.bloomspell.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmacsTest {
  @Test
  void flyspellWorksAsTheManualSetsItUp(@TempDir Path home) throws Exception {
    Cli cli = new Cli(home);
    Path program = cli.program("bin/bloomspell");
    Path setUp = cli.file("init.el", Tables.codeUnder("editors.md", "Emacs, with flyspell"));
    cli.file("p/.bloomspell-words", "zzours\n");
    Path script = Path.of(getClass().getResource("flyspell.el").toURI());
    Outcome outcome =
        Child.run(
            home,
            List.of(
                "env",
                "PATH=" + program.getParent() + ":" + System.getenv("PATH"),
                Outside.program("emacs"),
                "-Q",
                "--batch",
                "-l",
                setUp.toString(),
                "-l",
                script.toString()));
    assertThat(outcome.succeeded().lines())
        .containsExactly(
            "3 (recieve naïvve wrod)", "300 (recieve naïvve wrod)", "(teh)", "(zzother)");
    assertThat(home.resolve(".config/bloomspell/words")).hasContent("wrod\n");
  }
}

package org.bloomspell.cli.ispell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.bloomspell.cli.Main;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class EmacsTest {
  @Test
  void flyspellWorksAsTheManualSetsItUp(@TempDir Path home) throws Exception {
    Cli cli = new Cli(home);
    Path program =
        cli.file(
            "bin/bloomspell",
            "#!/bin/sh\nexec " + Child.quoted(Child.java(Main.class, "256m")) + " \"$@\"\n");
    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
    Path setUp =
        cli.file(
            "init.el",
            Files.readString(Path.of("docs/editors.md"))
                .replaceFirst("(?s).*```elisp\n(.*?)```.*", "$1"));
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
        .containsExactly("3 (recieve naïvve wrod)", "300 (recieve naïvve wrod)", "(teh)");
    assertThat(home.resolve(".config/bloomspell/words")).hasContent("wrod\n");
  }
}

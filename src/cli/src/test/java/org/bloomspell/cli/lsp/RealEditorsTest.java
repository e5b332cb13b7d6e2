package org.bloomspell.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.bloomspell.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's set-ups in real editors, whose scripts mend one word and add another. */
class RealEditorsTest {
  private static final String TEXT =
      "Dear all,\r\n😀😀 We hope to recieve the 😀 zzqx letters.\r\n";

  @TempDir Path home;

  @Test
  void neovim() throws Exception {
    Path setUp = new Cli(home).file("init.lua", Tables.codeUnder("editors.md", "Neovim"));
    run(
        Outside.program("nvim"),
        "--headless",
        "-n",
        "-u",
        setUp.toString(),
        "a.txt",
        "-S",
        script("neovim.lua"));
  }

  @Test
  void eglot() throws Exception {
    Outside.file(Path.of("/usr/share/doc/elpa-eglot"));
    Path setUp = new Cli(home).file("init.el", Tables.codeUnder("editors.md", "Emacs, with Eglot"));
    run(
        Outside.program("emacs"),
        "--batch",
        "-f",
        "package-initialize",
        "-l",
        setUp.toString(),
        "a.txt",
        "-l",
        script("eglot-session.el"));
  }

  private String script(String name) throws Exception {
    return Path.of(getClass().getResource(name).toURI()).toString();
  }

  private void run(String... editor) throws Exception {
    Cli cli = new Cli(home);
    cli.program("bin/bloomspell");
    Path file = cli.file("a.txt", TEXT);
    Outcome outcome =
        Child.run(home, Child.inShell("PATH=$PWD/bin:$PATH exec \"$@\"", List.of(editor)));
    assertThat(outcome.succeeded().lines())
        .as(outcome.err())
        .containsExactly("recieve zzqx", "zzqx", "none");
    assertThat(Files.readString(file)).isEqualTo(TEXT.replace("recieve", "receive"));
    assertThat(home.resolve(".bloomspell-words")).hasContent("zzqx");
  }
}

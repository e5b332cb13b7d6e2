package org.bloomspell.cli.shell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.cli.Main;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types at the shell through a real pseudo-terminal, which util-linux's script provides. */
@EnabledOnOs(OS.LINUX)
class TerminalShellTest {
  private Child shell;
  private int seen;

  /** Types keys, and waits until the screen shows some text and then another. */
  private void type(String keys, String... expected) throws IOException, InterruptedException {
    shell.process().getOutputStream().write(keys.getBytes(UTF_8));
    shell.process().getOutputStream().flush();
    for (String text : expected) {
      Pattern wanted = Pattern.compile(text, Pattern.DOTALL);
      for (int tries = 0; tries < 1500 && !wanted.matcher(screen()).find(seen); tries++) {
        Thread.sleep(20);
      }
      Matcher shown = wanted.matcher(screen());
      assertThat(shown.find(seen)).as("%s after %s", text, screen().substring(seen)).isTrue();
      seen = shown.end();
    }
  }

  private String screen() throws IOException {
    return new String(Files.readAllBytes(shell.out()), ISO_8859_1);
  }

  @AfterEach
  void stop() {
    if (shell != null) {
      shell.process().destroyForcibly();
    }
  }

  @Test
  void editsCompletesHighlightsRemembersAndAsksBeforeLeaving(@TempDir Path home) throws Exception {
    new Cli(home).file(".local/state/bloomspell/history", "1700000000000:hunter2\n");
    new Cli(home).build("fruit", "apple pomegranate", "--suggestions");
    List<String> java = Child.java(Main.class, "256m", "shell");
    java.add(1, "-Dbloomspell.terminals=012");
    String command = "stty rows 40 cols 120; exec " + Child.quoted(java);
    shell = Child.start(home, List.of(Outside.program("script"), "-qefc", command, "/dev/null"));
    String prompt = "bloomspell>";
    type("", prompt);
    type("wrod", "\\e\\[[0-9;]*31[0-9;]*m(\\e\\[[0-9;]*m)*\\w");
    type("\003", prompt);
    type(":lo\tfr\t\r", "Loaded fruit.bloom: 2 words", prompt);
    type("pome\t\r", "pomegranate  \\S*32mknown", prompt);
    type("pple\001a\r", "apple  \\S*32mknown", prompt);
    type("\020\r", "apple  \\S*32mknown", prompt);
    type(":add fig\r", "Added fig", prompt);
    type(
        "\033[200~apple 3.5\r:save\r:quit\r\033[201~\r",
        "apple  \\S*32mknown",
        "only checked",
        prompt);
    type("\004", "Drop 1 unsaved change\\?");
    type("n\r", prompt);
    type(":save\r", "Saved", prompt);
    type("\004");
    assertThat(shell.finish().status()).isZero();
    assertThat(home.resolve(".local/state/bloomspell/history"))
        .hasContent(":load fruit.bloom\n:add\n:save");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dumb", "xterm", "xterm-ghostty"})
  void interruptAndSuspendKeepUnsavedWords(String term, @TempDir Path home) throws Exception {
    List<String> java = Child.java(Main.class, "256m", "shell");
    java.add(1, "-Dbloomspell.terminals=012");
    new Cli(home).file("go", "exec " + Child.quoted(java));
    // A process that starts with these signals ignored, as under some runners, cannot take them.
    String command =
        "stty rows 40 cols 120; exec env --default-signal PS1=sh: TERM=" + term + " sh -i";
    shell = Child.start(home, List.of(Outside.program("script"), "-qefc", command, "/dev/null"));
    String prompt = "bloomspell>";
    type("", "sh:");
    type("sh go\r", prompt);
    type(":add zzq\r", "Added zzq", prompt);
    type("\003", prompt);
    type("\032", "Stopped", "sh:");
    type("fg\r", term.equals("dumb") ? "sh go" : prompt);
    type("zzq\r", "zzq +(\\S*32m)?known", prompt);
    assertThat(screen()).doesNotContain("Exception");
  }
}

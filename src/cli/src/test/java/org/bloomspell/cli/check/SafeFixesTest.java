package org.bloomspell.cli.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.bloomspell.cli.Main;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFixesTest {
  private static final String WRONG = "We hope to recieve the letters of the café.";

  @TempDir Path home;

  @Test
  void fixWritesProseAndCommentsAndListsTheRest() throws IOException {
    Cli cli = new Cli(home);
    String code =
        """
        # This is the defualt for all of us.
        print("We hope to recieve the letters")
        # The paramter is the first of them.
        paramter = 1
        """;
    Path script = cli.file("p/a.py", code);
    Path page = cli.file("p/b.md", "It is the best enviroment for `open_conection`.\r\n");
    Path unknown = cli.file("p/c.xyz", "say it is neccessary for the rest\n");
    Outcome outcome = cli.run("typos", "--fix", home.resolve("p"));
    assertThat(Files.readString(script)).isEqualTo(code.replace("defualt", "default"));
    assertThat(Files.readString(page))
        .isEqualTo("It is the best environment for `open_conection`.\r\n");
    assertThat(unknown).content().contains("neccessary");
    assertThat(outcome.out())
        .contains(
            "recieve ->",
            "paramter ->",
            "conection ->",
            "neccessary ->",
            "2 typos fixed in 2 files");
    assertThat(outcome.status()).isOne();
  }

  @Test
  void fixSucceedsWhenNothingIsLeft() throws IOException {
    Cli cli = new Cli(home);
    assertThat(cli.run("typos", "--fix", cli.file("a.md", WRONG)).succeeded().out())
        .isEqualTo("1 typo fixed in 1 file; 0 left to judge.\n");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a name cannot hold quotes")
  void gitAppliesThePatchToTheSameBytesThatFixWrites() throws Exception {
    String filler = "Nothing is wrong here.\n";
    Map<String, byte[]> files =
        Map.of(
            "no end.md", WRONG.getBytes(UTF_8),
            "crlf.txt", ("\uFEFF" + WRONG + "\r\n" + WRONG + "\r\n").getBytes(UTF_8),
            "sub/\"latin\".md", (WRONG + "\n").getBytes(ISO_8859_1),
            "hunks.md",
                String.join(WRONG + "\n", "", filler.repeat(6), filler.repeat(7), filler)
                    .getBytes(UTF_8));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(new Cli(home).file("p/" + file.getKey(), ""), file.getValue());
    }
    Outside.program("git");
    Child.run(
            home,
            Child.inShell(
                "cd p && git init -q && cd sub && { \"$@\" typos --diff --encoding latin1 .."
                    + " >../../patch; [ $? = 1 ]; } && cd .. && git apply ../patch",
                Child.java(Main.class, "256m")))
        .succeeded();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      assertThat(Files.readString(home.resolve("p").resolve(file.getKey()), ISO_8859_1))
          .isEqualTo(new String(file.getValue(), ISO_8859_1).replace("recieve", "receive"));
    }
  }

  @Test
  void patchRefusesUtf16WhichFixKeeps() throws IOException {
    Cli cli = new Cli(home);
    Path file = Files.writeString(home.resolve("a.txt"), WRONG + "\n", StandardCharsets.UTF_16);
    Outcome outcome = cli.run("typos", "--diff", file);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("use --fix");
    cli.run("typos", "--fix", file).succeeded();
    assertThat(Files.readString(file, StandardCharsets.UTF_16))
        .isEqualTo(WRONG.replace("recieve", "receive") + "\n");
  }
}

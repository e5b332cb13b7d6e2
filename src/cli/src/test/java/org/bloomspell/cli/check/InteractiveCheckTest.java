package org.bloomspell.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bloomspell.check.Checker;
import org.bloomspell.check.EditableDocument;
import org.bloomspell.check.Misspelling;
import org.bloomspell.cli.Main;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InteractiveCheckTest {
  @TempDir Path home;

  @Test
  void eachChoiceDoesItsJob() throws IOException {
    Cli cli = new Cli(home);
    Path file = cli.file("a.txt", "recieve zzt zzs zze zze zza zza zzs");
    Outcome outcome = cli.input("1\nt\ntyped\ns\ne\na\nq\n").run("check", "-i", file);
    assertThat(file).hasContent("receive typed zzs zze zze zza zza zzs");
    assertThat(home.resolve(".bloomspell-words")).hasContent("zza\n");
    assertThat(outcome.out()).contains("2 words corrected, 4 left");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs Unix modes")
  void onlyTheWordChanges(String encoding, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "café \r\nwe recieve\rit\n";
    Path real = Files.write(home.resolve("real.txt"), text.getBytes(encoding));
    TestFiles.setMode(real, "rwxr-----");
    Path link = Outside.link(home.resolve("link.txt"), real);
    new Cli(home).input("1\n").run("check", "-i", "--encoding", encoding, link).succeeded();
    assertThat(real).hasBinaryContent(text.replace("recieve", "receive").getBytes(encoding));
    assertThat(link).isSymbolicLink();
    assertThat(TestFiles.modeOf(real)).isEqualTo("rwxr-----");
  }

  @Test
  void fileThatChangedMeanwhileIsLeftAlone() throws IOException {
    Path file = new Cli(home).file("a.txt", "wrod");
    Misspelling found = Checker.builder().build().check(file).get(0);
    EditableDocument edit = Checker.builder().build().open(found.path());
    edit.replace(found, "word");
    Files.writeString(file, "mine");
    assertThatIOException().isThrownBy(edit::save).withMessageContaining("changed");
    assertThat(file).hasContent("mine");
    assertThat(home.toFile().list()).containsExactly("a.txt");
  }

  @Test
  void splitWordIsJoinedFromEitherHalf() throws IOException {
    Cli cli = new Cli(home);
    Path file =
        cli.file(
            "a.txt",
            "A beau tiful day, the gov ernment said, and a dictio nary too. It doesnt' help.");
    assertThat(cli.run("check", file).out()).contains("(or join: beautiful)", "doesnt' -> doesn't");
    assertThat(cli.run("check", "--format", "json", file).lines().get(0))
        .contains(
            "\"column\":8,\"word\":\"tiful\"",
            "\"column\":3,\"word\":\"beau tiful\",\"suggestions\":[\"beautiful\"]");
    cli.input("j\nj\nj\n1\n").run("check", "-i", file).succeeded();
    assertThat(file)
        .hasContent("A beautiful day, the government said, and a dictionary too. It doesn't help.");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot count a file's hard links")
  void hardLinkStays() throws IOException {
    Cli cli = new Cli(home);
    Path twin = Files.createLink(home.resolve("twin.txt"), cli.file("a.txt", "we recieve"));
    cli.input("1\n").run("check", "-i", home.resolve("a.txt")).succeeded();
    assertThat(twin).hasContent("we receive");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "a.py|x = 'it doesnt work'|doesn't",
        "a.py|def thisword():|this word",
        "a.html|<img alt='doesnt'>|doesn't",
        "a.py|retrun = 1|return"
      })
  void fixThatWouldBreakCodeIsRefused(String name, String text, String fix) throws IOException {
    Cli cli = new Cli(home);
    Path file = cli.file(name, text);
    assertThat(cli.input("t\n" + fix + "\nq\n").run("check", "-i", file).out())
        .contains("could break")
        .doesNotContain(") " + fix + " ");
    assertThat(file).hasContent(text);
  }

  @Test
  void correctionsOutliveAKill() throws Exception {
    Path file = new Cli(home).file("a.txt", "recieve beleive wrod");
    Child child = Child.start(home, Child.java(Main.class, "128m", "check", "-i", file));
    child.process().getOutputStream().write("1\n1\n".getBytes(UTF_8));
    child.process().getOutputStream().flush();
    while (child.process().isAlive() && !Files.readString(child.out()).contains(":17: wrod")) {
      Thread.sleep(20);
    }
    child.process().destroyForcibly().waitFor();
    assertThat(file).hasContent("receive believe wrod");
  }

  @Test
  void yesTakesTheOnlySuggestionAndAQuestionMarkGivesHelp() throws IOException {
    Cli cli = new Cli(home);
    Path file = cli.file("yes.md", "It is the best enviroment for it.");
    assertThat(cli.input("?\ny\n").run("typos", "-i", file).succeeded().out())
        .contains("skip every occurrence");
    assertThat(file).hasContent("It is the best environment for it.");
  }

  @Test
  void usesOfATypoAreShownTogetherAndChangedEverywhere() throws IOException {
    Cli cli = new Cli(home);
    Path page =
        cli.file("p/a.md", "Each conection is closed.\n\nWe hope to recieve the letters.\n");
    Path code = cli.file("p/b.c", "void closeConection(void);\n");
    Outcome outcome = cli.input("1!\nq\n").run("typos", "-i", home.resolve("p"));
    assertThat(outcome.out())
        .containsSubsequence(
            "1 more use:",
            "p/b.c:1: void closeConection",
            "Take care: it is in a name",
            "> ",
            "2 words corrected, 1 left");
    assertThat(page).content().contains("connection", "recieve");
    assertThat(code).content().contains("closeConnection");
  }
}

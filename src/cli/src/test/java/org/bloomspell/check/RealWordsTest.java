package org.bloomspell.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealWordsTest {
  private static final String WRONG = "We have more then enough food for the week.\n";
  @TempDir Path home;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(home);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a.md  | I got a letter form the bank this morning.    | form -> from
          a.md  | I do not want to loose the game tonight.      | loose -> lose
          a.txt | The dog wagged it’s tail and ran away.        | it’s -> its
          a.md  | Off course we will go there.                  | Off -> Of
          a.c   | int x; // We have now idea what it holds.     | now -> no
          """)
  void wrongWordIsReportedOnlyIfAsked(String name, String text, String finding) throws IOException {
    Path file = cli.file(name, text + "\n");
    for (String command : List.of("check", "typos")) {
      cli.run(command, file).succeeded();
      assertThat(cli.run(command, "--real-words", file).out())
          .contains(finding + " (a real word)", "and 1 wrong real word in");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.md | We ate more, then we left for the station.
          a.md | Fill in the form, the bank said.
          a.md | Call `more then enough` to see it.
          a.md | We got a letter Form the bank this morning.
          a.c  | char *s = "We have more then enough food";
          """)
  void rightWordsNamesAndCodeAreLeftAlone(String name, String text) throws IOException {
    cli.run("typos", "--real-words", cli.file(name, text + "\n")).succeeded();
  }

  @Test
  void settingTurnsItOnAndNothingIsEverFixed() throws IOException {
    cli.file("p/bloomspell.toml", "real-words = true\n");
    Path page = cli.file("p/a.md", WRONG);
    assertThat(cli.run("typos", "--fix", page).out()).contains("not fixed: it is a real word");
    assertThat(page).content().isEqualTo(WRONG);
    assertThat(cli.run("check", "--format", "json", page).json().get("realWord").asBoolean())
        .isTrue();
    assertThat(cli.run("check", "--format", "sarif", page).out())
        .contains("\"ruleId\":\"real-word\"");
    cli.file("p/.bloomspell-words", "then\n");
    cli.run("check", page).succeeded();
    cli.file("p/bloomspell.toml", "real-words = \"yes\"\n");
    assertThat(cli.run("check", page).err()).contains("line 1: real-words takes true or false");
  }

  @Test
  void anyDictionaryWithAContextModelCanDoIt() throws IOException {
    List<String> filler = Keys.words(3000, 1);
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      random.ints(6, 0, filler.size()).forEach(word -> text.append(filler.get(word)).append(' '));
      text.append(i % 10 == 0 ? "nicht mehr als das" : i % 500 == 1 ? "am blauen meer gelegen" : "")
          .append(".\n");
    }
    Path filter = home.resolve("de.bloom");
    cli.run(
            "build",
            "--from-text",
            "--context",
            "--locale",
            "de",
            cli.file("text.txt", text.toString()),
            "-o",
            filter)
        .succeeded();
    Path page = cli.file("a.md", "nicht meer als das.\n\nam blauen meer gelegen.\n");
    assertThat(cli.run("check", "--real-words", "-d", filter, page).out())
        .contains("1:7: meer -> mehr", "1 wrong real word");
    Path plain = cli.build("plain", "meer", "--locale", "de");
    assertThat(cli.run("check", "--real-words", "-d", plain, page).err()).contains("context model");
  }
}

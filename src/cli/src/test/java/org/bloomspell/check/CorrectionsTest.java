package org.bloomspell.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectionsTest {
  @TempDir Path home;
  private Cli cli;

  @BeforeEach
  void startProject() throws IOException {
    cli = new Cli(home);
    cli.file(
        "p/bloomspell.toml",
        "[corrections]\nwhitelist = \"allowlist\"\n\"e-mail\" = \"email\"\ngithub = \"GitHub\"\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "typos"})
  void listedWordsAreAlwaysReported(String command) throws IOException {
    cli.file("p/.bloomspell-words", "whitelist\nGitHub\n");
    cli.file("p/a.md", "Whitelist the e-mail on Github, GitHub or https://github.com/a.\n");
    cli.file("p/b.c", "int ipWhitelist, WHITELIST_SIZE;\n");
    assertThat(cli.run(command, home.resolve("p")).lines())
        .filteredOn(line -> line.contains("->"))
        .containsExactly(
            "p/a.md:1:1: Whitelist -> Allowlist",
            "p/a.md:1:15: e-mail -> email",
            "p/a.md:1:25: Github -> GitHub",
            "p/b.c:1:7: Whitelist -> Allowlist",
            "p/b.c:1:18: WHITELIST -> ALLOWLIST");
  }

  @Test
  void theyAreFixedOnlyWhereAnyTypoWouldBe() throws IOException {
    Path prose = cli.file("p/a.md", "Add it to the whitelist first.\n");
    Path code = cli.file("p/b.c", "// Add it to the whitelist first.\nint whitelist;\n");
    cli.run("typos", "--fix", home.resolve("p"));
    assertThat(prose).hasContent("Add it to the allowlist first.");
    assertThat(code).content().doesNotContain("allowlist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a = \"\"", "a = 1", "\"\" = \"b\"", "a = [\"b\"]", "a = \"a\""})
  void badEntryIsRefusedWithItsLine(String entry) throws IOException {
    cli.file("p/bloomspell.toml", "[corrections]\n" + entry + "\n");
    Outcome outcome = cli.run("typos", cli.file("p/a.md", "Text.\n"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("line 2", "whitelist = ");
  }

  @Test
  void nameHoldsBackOnlyItsOwnRule() throws IOException {
    Path code = cli.file("p/b.c", "// Send the e-mail to the whitelist first.\nint whitelist;\n");
    cli.run("typos", "--fix", code);
    assertThat(code).content().contains("the email to the whitelist");
  }

  @Test
  void phraseIsFoundAcrossALineEnd() throws IOException {
    cli.file("p/bloomspell.toml", "[corrections]\n\"sanity check\" = \"quick check\"\n");
    Path code = cli.file("p/b.c", "// Do the sanity\n// check first.\n");
    assertThat(cli.run("typos", "--fix", code).out())
        .contains("1:11: sanity check -> quick check (not fixed");
  }

  @Test
  void leastConfidenceComesFromTheSettingsUnlessItIsGiven() throws IOException {
    Path page = cli.file("p/a.md", "It is in the the garden.\n");
    cli.file("p/bloomspell.toml", "min-confidence = 0.95\n");
    cli.run("typos", page).succeeded();
    assertThat(cli.run("typos", "--min-confidence", "0.5", page).status()).isOne();
    cli.file("p/bloomspell.toml", "\nmin-confidence = 95\n");
    assertThat(cli.run("typos", page).err())
        .contains("line 2: min-confidence takes a number from 0 to 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "typos"})
  void listOfFindingsSilencesThem(String command) throws IOException {
    cli.file("p/a.md", "We recieve the the letters. It doesnt' matter. Im here.\n");
    cli.file("p/conection.c", "int getDefualtValue(void), MAX_LENGHT;\n");
    Outcome first = cli.run(command, "--format", "list", home.resolve("p"));
    assertThat(first.lines()).hasSizeGreaterThan(4);
    cli.file("p/.bloomspell-words", first.out());
    cli.run(command, home.resolve("p")).succeeded();
  }

  @Test
  void listedIdentifierIsAcceptedOnlyWhole() throws IOException {
    cli.file("p/.bloomspell-words", "getDefualtValue\n");
    Path code =
        cli.file("p/a.c", "int getDefualtValue(void);\n// It is the defualt value of it.\n");
    assertThat(cli.run("typos", "--format", "list", code).lines()).containsExactly("defualt");
  }

  @Test
  void listedTypoIsNoCorrection() throws IOException {
    cli.file("p/.bloomspell-words", "conection\n");
    assertThat(cli.run("typos", cli.file("p/a.md", "Each conectoin is closed here.\n")).out())
        .doesNotContain("conection");
  }
}

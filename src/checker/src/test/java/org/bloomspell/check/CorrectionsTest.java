package org.bloomspell.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.testing.TypoRuns;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectionsTest {
  @TempDir Path home;

  @BeforeEach
  void startProject() throws IOException {
    TestFiles.write(
        home,
        "p/bloomspell.toml",
        "[corrections]\nwhitelist = \"allowlist\"\n\"e-mail\" = \"email\"\ngithub = \"GitHub\"\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void listedWordsAreAlwaysReported(boolean typosOnly) throws IOException {
    TestFiles.write(home, "p/.bloomspell-words", "whitelist\nGitHub\n");
    TestFiles.write(
        home, "p/a.md", "Whitelist the e-mail on Github, GitHub or https://github.com/a.\n");
    TestFiles.write(home, "p/b.c", "int ipWhitelist, WHITELIST_SIZE;\n");
    CheckerBuilder checker = typosOnly ? TypoRuns.checker(home) : Checker.builder();
    assertThat(checker.build().check(home.resolve("p")))
        .map(found -> found.column() + ": " + TypoRuns.describe(found))
        .containsExactly(
            "1: Whitelist -> Allowlist",
            "15: e-mail -> email",
            "25: Github -> GitHub",
            "7: Whitelist -> Allowlist",
            "18: WHITELIST -> ALLOWLIST");
  }

  @Test
  void theyAreFixedOnlyWhereAnyTypoWouldBe() throws IOException {
    Path prose = TestFiles.write(home, "p/a.md", "Add it to the whitelist first.\n");
    Path code =
        TestFiles.write(home, "p/b.c", "// Add it to the whitelist first.\nint whitelist;\n");
    TypoRuns.fix(home, prose);
    TypoRuns.fix(home, code);
    assertThat(prose).hasContent("Add it to the allowlist first.");
    assertThat(code).content().doesNotContain("allowlist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a = \"\"", "a = 1", "\"\" = \"b\"", "a = [\"b\"]", "a = \"a\""})
  void badEntryIsRefusedWithItsLine(String entry) throws IOException {
    TestFiles.write(home, "p/bloomspell.toml", "[corrections]\n" + entry + "\n");
    assertThatIOException()
        .isThrownBy(() -> typos(TestFiles.write(home, "p/a.md", "Text.\n")))
        .withMessageContainingAll("line 2", "whitelist = ");
  }

  @Test
  void nameHoldsBackOnlyItsOwnRule() throws IOException {
    Path code =
        TestFiles.write(
            home, "p/b.c", "// Send the e-mail to the whitelist first.\nint whitelist;\n");
    TypoRuns.fix(home, code);
    assertThat(code).content().contains("the email to the whitelist");
  }

  @Test
  void phraseIsFoundAcrossALineEnd() throws IOException {
    TestFiles.write(
        home, "p/bloomspell.toml", "[corrections]\n\"sanity check\" = \"quick check\"\n");
    Path code = TestFiles.write(home, "p/b.c", "// Do the sanity\n// check first.\n");
    assertThat(TypoRuns.fix(home, code)).startsWith("sanity check -> quick check: ");
  }

  @Test
  void leastConfidenceComesFromTheSettingsUnlessItIsGiven() throws IOException {
    Path page = TestFiles.write(home, "p/a.md", "It is in the the garden.\n");
    TestFiles.write(home, "p/bloomspell.toml", "min-confidence = 0.95\n");
    assertThat(typos(page)).isEmpty();
    assertThat(Checker.builder().typosOnly(0.5).build().check(page)).hasSize(1);
    TestFiles.write(home, "p/bloomspell.toml", "\nmin-confidence = 95\n");
    assertThatIOException()
        .isThrownBy(() -> typos(page))
        .withMessageContaining("line 2: min-confidence takes a number from 0 to 1");
  }

  @Test
  void listedIdentifierIsAcceptedOnlyWhole() throws IOException {
    TestFiles.write(home, "p/.bloomspell-words", "getDefualtValue\n");
    Path code =
        TestFiles.write(
            home, "p/a.c", "int getDefualtValue(void);\n// It is the defualt value of it.\n");
    assertThat(typos(code)).map(Misspelling::word).containsExactly("defualt");
  }

  @Test
  void listedTypoIsNoCorrection() throws IOException {
    TestFiles.write(home, "p/.bloomspell-words", "conection\n");
    assertThat(typos(TestFiles.write(home, "p/a.md", "Each conectoin is closed here.\n")))
        .flatMap(Misspelling::suggestions)
        .doesNotContain("conection");
  }

  private List<Misspelling> typos(Path file) throws IOException {
    return TypoRuns.checker(home).build().check(file);
  }
}

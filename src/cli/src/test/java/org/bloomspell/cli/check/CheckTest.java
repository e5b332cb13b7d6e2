package org.bloomspell.cli.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.bloomspell.cli.Main;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  @TempDir Path home;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(home);
  }

  @Test
  void textReportGivesPlacesSuggestionsAndASummary() throws IOException {
    Outcome outcome = cli.run("check", cli.file("a.md", "Fine.\nWe recieve `qq`."));
    assertThat(outcome.status()).isOne();
    assertThat(outcome.out())
        .startsWith("a.md:2:4: recieve -> receive")
        .endsWith("\n1 unknown word in 1 file.\n")
        .hasLineCount(2);
    assertThat(cli.input("Fine.").run("check"))
        .isEqualTo(new Outcome(0, "No unknown words in 1 file.\n", ""));
  }

  @Test
  void terminalShowsTheLineAndAMarkerButNoControlCodes() throws IOException {
    assertThat(
            cli.onTerminal()
                .run("check", cli.file("a.txt", "a \033[2; 😀 wrod"))
                .lines()
                .subList(1, 3))
        .containsExactly("    a \\x1b[2; 😀 wrod", "                 ^^^^");
  }

  @Test
  void walksInNameOrderWithinTheIgnoreRules() throws IOException {
    cli.file("p/.gitignore", "*.log\n!keep.log\nbuild/\n");
    cli.file("p/.git/description", "qqa");
    cli.file("p/build/a.txt", "qqb");
    cli.file("p/a.log", "qqc");
    cli.file("p/image.png", "qqd\0\0\0\0");
    cli.file("p/sub/.gitignore", "/skip.txt");
    cli.file("p/sub/skip.txt", "qqe");
    cli.file("p/sub/z.txt", "zzc");
    cli.file("p/keep.log", "zzb");
    cli.file("p/b.txt", "the ".repeat(200_000) + "zza");
    Outside.link(home.resolve("p/sub/loop"), home.resolve("p"));
    assertThat(cli.unknownWords(home.resolve("p"))).containsExactly("zza", "zzb", "zzc");
    assertThat(
            cli.unknownWords(
                home.resolve("p"),
                home.resolve("p/a.log"),
                "--exclude",
                "*.log",
                "--exclude",
                "sub/"))
        .containsExactly("zza");
  }

  @Test
  void projectAndUserWordsApplyWhereTheyShould() throws IOException {
    cli.file(".config/bloomspell/words", "zzuser");
    cli.file("p/.bloomspell-words", "\uFEFF# ours\r\nzzouter\r\n");
    cli.file("p/a/.bloomspell-words", "Zzinner");
    cli.file("p/a/x.txt", "zzuser Zzouter Zzinner zzinner");
    cli.file("p/b/x.txt", "zzouter Zzinner");
    assertThat(cli.unknownWords(home.resolve("p"))).containsExactly("zzinner", "Zzinner");
  }

  @Test
  void codeAlsoUsesTheSoftwareDictionary() throws IOException {
    assertThat(cli.unknownWords(cli.file("a.py", "stdout.wrods()"))).containsExactly("wrods");
    cli.input("stdout `wrod`");
    assertThat(cli.unknownWords("--syntax", "markdown")).containsExactly("stdout");
  }

  @Test
  void missingFileIsReportedAndTheRestAreChecked() throws IOException {
    Outcome outcome =
        cli.run("check", "--format", "list", home.resolve("none.txt"), cli.file("a.txt", "wrod"));
    outcome.refused("none.txt: no such file");
    assertThat(outcome.lines()).containsExactly("wrod");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a name cannot hold control codes or quotes")
  void reportsKeepAHostileFileNameAsText() throws IOException {
    Path file = cli.file("a\"b,c:%\n\033.txt", "😀 recieve");
    JsonNode json = cli.run("check", "--format", "json", file).json();
    assertThat(
            List.of(
                json.get("file").asText(),
                json.get("line").asInt(),
                json.get("column").asInt(),
                json.get("word").asText(),
                json.at("/suggestions/0").asText()))
        .isEqualTo(List.of(file.getFileName().toString(), 1, 3, "recieve", "receive"));
    assertThat(cli.run("check", "--format", "github", file).out())
        .hasLineCount(1)
        .startsWith("::warning file=a\"b%2Cc%3A%25%0A\\x1b.txt,line=1,col=3,");
    assertThat(cli.run("check", file).out()).startsWith("a\"b,c:%\\x0a\\x1b.txt:1:3:");
    JsonNode run = cli.run("check", "--format", "sarif", file).json().at("/runs/0");
    assertThat(run.get("columnKind").asText()).isEqualTo("unicodeCodePoints");
    JsonNode location = run.at("/results/0/locations/0/physicalLocation");
    assertThat(location.at("/artifactLocation/uri").asText()).endsWith("a%22b,c:%25%0A%1B.txt");
    assertThat(location.get("region"))
        .hasToString("{\"startLine\":1,\"startColumn\":3,\"endLine\":1,\"endColumn\":10}");
  }

  @Test
  void sarifIsValidAndRecordsAFailedFile() throws IOException {
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
            .getSchema(getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json"));
    JsonNode log =
        cli.run("check", "--format", "sarif", home.resolve("none"), cli.file("a é.txt", "wrod teh"))
            .json();
    assertThat(schema.validate(log)).isEmpty();
    assertThat(log.at("/runs/0/results")).hasSize(2);
    assertThat(log.at("/runs/0/invocations/0/executionSuccessful").asBoolean(true)).isFalse();
    assertThat(schema.validate(cli.input("Fine.").run("check", "--format", "sarif").json()))
        .isEmpty();
  }

  @Test
  void lineFarLongerThanTheHeapStreams() throws Exception {
    Path file = cli.file("a.txt", "some plain words ".repeat(3_000_000) + "wrod");
    assertThat(Child.run(home, Child.java(Main.class, "32m", "check", "--format", "list", file)))
        .isEqualTo(new Outcome(1, "wrod\n", ""));
  }

  @Test
  void closedPipeEndsQuietly() throws Exception {
    List<String> command =
        Child.inShell(
            "\"$@\" | head -n 1",
            Child.java(
                Main.class,
                "128m",
                "check",
                "--format",
                "list",
                cli.file("a.txt", "wrod\n".repeat(200_000))));
    assertThat(Child.run(home, command)).isEqualTo(new Outcome(0, "wrod\n", ""));
  }

  @Test
  void githubGetsThePlaceInEachMessageAndItsOwnFingerprints() throws IOException {
    Cli cli = new Cli(home);
    Path file = cli.file("a.txt", "a b\r\n\twrod\n");
    assertThat(cli.run("check", "--format", "github", file).out()).endsWith("a.txt:2:2)\n");
    assertThat(cli.input("wrod\n".repeat(11)).run("check", "--format", "github").err())
        .contains("only 10 annotations", "all 11");
    BigInteger hash = BigInteger.ZERO;
    for (char c : ("wrod\n\uFFFF" + "\0".repeat(94)).toCharArray()) {
      hash = hash.multiply(BigInteger.valueOf(37)).add(BigInteger.valueOf(c));
    }
    assertThat(
            cli.run("check", "--format", "sarif", file)
                .json()
                .findValuesAsText("primaryLocationLineHash"))
        .containsExactly(Long.toHexString(hash.longValue()) + ":1");
  }
}

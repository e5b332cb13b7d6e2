package org.bloomspell.cli.ispell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bloomspell.cli.io.Version;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IspellTest {
  @TempDir Path home;

  private List<String> replies(String input, Object... options) {
    Outcome outcome =
        new Cli(home)
            .input(input)
            .run(Stream.concat(Stream.of(options), Stream.of("-a")).toArray())
            .succeeded();
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).startsWith("@(#) ");
    return outcome.lines().stream()
        .skip(1)
        .map(line -> line.replaceFirst("^(& \\S+) \\d+ (\\d+: [^,]+).*", "$1 $2"))
        .toList();
  }

  @Test
  void versionNamesIspellFirst() {
    assertThat(
            Pattern.compile("\\d+(\\.\\d+)+")
                .matcher(new Cli(home).run("-vv").succeeded().out())
                .results()
                .map(MatchResult::group))
        .containsExactly("3.1.20", Version.number());
  }

  @Test
  void repliesEchoTheWordAndCountCodePoints() {
    String endless = "q".repeat(70);
    assertThat(
            replies(
                "^😀 fine did’nt\n\nwellKnown\n" + endless + "\n",
                "-m",
                "-B",
                "-Tutf8",
                "-C",
                "-d",
                "american"))
        .containsExactly(
            "*",
            "& did’nt 8: didn’t",
            "",
            "",
            "& wellKnown 0: well known",
            "",
            "# " + endless + " 0",
            "");
  }

  @Test
  void missStatesHowManySuggestionsFollow() {
    String[] reply = new Cli(home).input("wrod\n").run("-a").lines().get(1).split(": ");
    assertThat(reply[0]).isEqualTo("& wrod " + reply[1].split(", ").length + " 0");
  }

  @Test
  void commandsActAndPrintNothing() {
    Path personal = home.resolve("mine");
    assertThat(
            replies(
                "!\n"
                    + "*Zza\n"
                    + "&ZZB\n"
                    + "@zzc\n"
                    + "~tex\n"
                    + "#\n"
                    + "^Zza zzb zzc\n"
                    + "%\n"
                    + "+\n"
                    + "^\\qqcmd fine\n"
                    + "-\n"
                    + "^{fine}\n"
                    + "*unsaved\n",
                "-p", personal))
        .containsExactly("", "*", "", "*", "");
    assertThat(personal).hasContent("Zza\nzzb\n");
    assertThat(replies("Zza\n", "-p", personal)).containsExactly("*", "");
  }

  @Test
  void listGivesUnknownWordsInOrderWithRepeats() {
    assertThat(new Cli(home).input("wrod fine\nteh wrod \\qq").run("-l", "-t"))
        .isEqualTo(new Outcome(0, "wrod\nteh\nwrod\n", ""));
  }

  @Test
  void noBannerWithoutADictionary() {
    Outcome outcome = new Cli(home).run("-a", "-d", "none");
    outcome.refused("none");
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void mathsMaySpanLinesAndAReturnStaysInItsLine() {
    assertThat(replies("!\n+\n^a $x\n^qqy$ wrod\n")).containsExactly("", "& wrod 6: word", "");
    assertThat(replies("!\n^a\rwrod\n")).containsExactly("& wrod 3: word", "");
  }

  @Test
  void projectsOwnListAsThePersonalOneNamesTheProject() throws IOException {
    Cli cli = new Cli(home);
    cli.file("p/bloomspell.toml", "dictionaries = ['en_GB']");
    assertThat(replies("zzown colour\n", "-p", cli.file("p/.bloomspell-words", "zzown")))
        .containsExactly("*", "*", "");
  }

  @Test
  void fileAloneIsCorrectedAsNanoExpects() throws IOException {
    Cli cli = new Cli(home);
    Path file = cli.file("nano.Ab12", "we recieve\n");
    cli.input("1\n").run(file).succeeded();
    assertThat(file).hasContent("we receive\n");
  }
}

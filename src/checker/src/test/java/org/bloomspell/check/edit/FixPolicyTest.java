package org.bloomspell.check.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.testing.TypoRuns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FixPolicyTest {
  @TempDir Path home;

  static Stream<Arguments> cases() throws IOException {
    return Stream.of(Files.readString(Path.of("src/test/resources/fixes.txt")).split("(?m)^=== "))
        .skip(1)
        .map(each -> Arguments.of((Object[]) each.split("\n", 2)));
  }

  private String fix(String name, String text) throws IOException {
    TestFiles.write(home, "p/bloomspell.toml", "");
    return TypoRuns.fix(home, TestFiles.write(home, "p/" + name, text));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void onlyKnownProseIsFixedWithAnyLineEnd(String name, String sample) throws IOException {
    for (String text : List.of(sample, sample.replace("\n", "\r\n"))) {
      String left = fix(name, text);
      assertThat(Files.readString(home.resolve("p").resolve(name)))
          .isEqualTo(text.replace("recieve", "receive"));
      assertThat(left.isEmpty()).isEqualTo(!text.contains("conection"));
    }
  }

  @Test
  void wordWithALoneCapitalMayBeAName() throws IOException {
    String left =
        fix("a.md", "Recieve the letters by the Conection method, at the Paramter Store.\n");
    assertThat(left).contains("Conection -> Connection: it may be somebody's");
    assertThat(home.resolve("p/a.md"))
        .hasContent("Receive the letters by the Conection method, at the Parameter Store.");
  }

  @Test
  void wordAfterANounIsANameUnlessTheNounIsTheSubject() throws IOException {
    assertThat(fix("a.md", "This command retruns the value.\n")).isEmpty();
    assertThat(home.resolve("p/a.md")).content().contains("returns");
    assertThat(fix("a.md", "Run the command retruns to see it.\n")).contains("about this spelling");
  }

  /** Each place is tried alone, so that no other use of the word is what protects it. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void eachUnsafePlaceIsUnsafeByItself(String name, String sample) throws IOException {
    for (int at = sample.indexOf("conection");
        at >= 0 && !name.equals("listed.md");
        at = sample.indexOf("conection", at + 1)) {
      String text =
          sample.substring(0, at).replace("conection", "session")
              + "conection"
              + sample.substring(at + 9).replace("conection", "session");
      assertThat(fix(name, text)).as(text).contains("conection -> connection");
    }
  }

  @Test
  void largeFileIsJudgedAsASmallOneIs() throws IOException {
    String filler = "# Nothing is wrong on this line of the file.\n".repeat(9000);
    String text =
        "# The paramter is the first of them.\ntext = \"\"\"\n"
            + filler
            + "# Each conection is closed here.\n\"\"\"\n# We hope to recieve the letters.\n"
            + filler
            + "paramter = 1\n";
    assertThat(fix("a.py", text)).contains("conection ->", "paramter ->");
    assertThat(Files.readString(home.resolve("p/a.py")))
        .isEqualTo(text.replace("recieve", "receive"));
  }

  @Test
  void fileBesideItsSignatureIsNotFixed() throws IOException {
    TestFiles.write(home, "p/a.md.sig", "");
    assertThat(fix("a.md", "We hope to recieve the letters.\n")).contains("signed");
  }
}

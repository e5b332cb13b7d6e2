package org.bloomspell.check.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bloomspell.check.Checker;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.testing.Outside;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.testing.TypoRuns;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DependentsTest {
  private static final String SENTENCE = "Each conection is closed here.\n";
  private static final Pattern DIGEST = Pattern.compile("\\{(MD5|SHA[-\\d]+) (\\w+)}");

  @TempDir Path home;

  @BeforeEach
  void startProject() throws IOException {

    file("p/bloomspell.toml", "");
  }

  private Path file(String name, String text) throws IOException {
    return TestFiles.write(home, name, text);
  }

  private String fix(Path file) throws IOException {
    return TypoRuns.fix(home, file);
  }

  static Stream<Arguments> cases() throws IOException {
    return Stream.of(
            Files.readString(Path.of("src/test/resources/dependents.txt")).split("(?m)^=== "))
        .skip(1)
        .map(each -> Arguments.of((Object[]) each.split("\n", 2)));
  }

  private static String digest(String algorithm, String encoding, String text) throws Exception {
    String content = encoding.equals("git") ? "blob " + text.length() + "\0" + text : text;
    byte[] digest = MessageDigest.getInstance(algorithm).digest(content.getBytes(UTF_8));
    return switch (encoding) {
      case "base64" -> Base64.getEncoder().encodeToString(digest);
      case "base64url" -> Base64.getUrlEncoder().withoutPadding().encodeToString(digest);
      case "HEX" -> HexFormat.of().withUpperCase().formatHex(digest);
      case "short" -> HexFormat.of().formatHex(digest).substring(0, 20);
      default -> HexFormat.of().formatHex(digest);
    };
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void textThatSomethingDependsOnStaysEvenInAHook(String name, String sample) throws Exception {
    List<String[]> files =
        Stream.of(sample.split("(?m)^--- ")).skip(1).map(file -> file.split("\n", 2)).toList();
    String text = files.get(0)[1];
    Path first = file("p/" + files.get(0)[0], text);
    assertThat(TypoRuns.checker(home).build().check(first))
        .filteredOn(found -> found.safeFix().isPresent())
        .hasSize(1);
    for (String[] file : files.subList(1, files.size())) {
      Matcher marked = DIGEST.matcher(file[1]);
      file(
          "p/" + file[0],
          marked.find()
              ? file[1].replace(marked.group(), digest(marked.group(1), marked.group(2), text))
              : file[1]);
    }
    assertThat(TypoRuns.fix(TypoRuns.checker(home).skipping(CheckerBuilder.Skipping.ALL), first))
        .contains(" " + files.get(files.size() - 1)[0]);
    assertThat(Files.readString(first)).isEqualTo(text);
  }

  /** The values are those of the empty text: from RFC 4648's alphabet, and as Nix writes it. */
  @Test
  void digestsAreAlsoSpelledInBase32() {
    assertThat(Digests.of(new byte[0])).contains("4oymiquy7qobjgx3", "0mdqa9w1p6cmli69");
  }

  @Test
  void usesThatAreAllProseAreAllFixed() throws IOException {
    Path page = file("p/a.md", SENTENCE);
    Path code = file("p/b.c", "// " + SENTENCE);

    file("p/CHANGES.md", "- Mend a.md (1a2b3c4d5e)\n");
    assertThat(fix(page) + fix(code)).isEmpty();
    assertThat(page).content().contains("connection");
    assertThat(code).content().contains("connection");
  }

  @Test
  void folderThatGitIgnoresIsSearchedByItself() throws Exception {
    new ProcessBuilder(Outside.program("git"), "init", "-q", home.toString()).start().waitFor();
    file(".gitignore", "p/\nq/\n");
    file("outer.py", "assert 'conection' in page\n");
    assertThat(fix(file("p/a.md", SENTENCE))).isEmpty();

    file("q/test.py", "assert 'conection' in page\n");
    assertThat(fix(file("q/a.md", SENTENCE))).contains("test.py:1");
  }

  @Test
  void useInARecordedFileHoldsBackItsCopy() throws Exception {
    file("p/pinned.md", SENTENCE);
    file("p/sums", digest("SHA-256", "hex", SENTENCE));
    assertThat(fix(file("p/a.md", "Well.\n\n" + SENTENCE))).contains("pinned.md:1");
  }

  @Test
  void checkerSeesADependentThatComesAndGoes() throws IOException {
    Path page = file("p/a.md", SENTENCE);
    Checker checker = Checker.builder().typosOnly().build();
    assertThat(checker.check(SENTENCE, page).get(0).safeFix()).contains("connection");
    Path test = file("p/test.py", "assert 'conection' in page\n");
    assertThat(checker.check(SENTENCE, page).get(0).whyNotFixed())
        .contains("it also stands at test.py:1, which is not edited");
    Files.delete(test);
    assertThat(checker.check(SENTENCE, page).get(0).whyNotFixed()).isEmpty();
  }

  @Test
  void neighboursOfALooseFileAreReadOnlyForAUser() throws IOException {
    Path page = file("uploads/a.md", SENTENCE);
    file("uploads/test.py", "assert 'conection' in page\n");
    assertThat(fix(page)).contains("test.py:1");
    assertThat(Checker.builder().typosOnly().build().check(SENTENCE, page).get(0).safeFix())
        .contains("connection");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot count a file's hard links")
  void hardLinkMustStayInsideTheProject() throws IOException {
    Path page = file("p/a.md", SENTENCE);
    Path outside = Files.createLink(home.resolve("store.md"), page);
    assertThat(fix(page)).contains("a hard link outside the project");
    Path twin = Files.move(outside, home.resolve("p/twin.md"));
    assertThat(fix(page)).isEmpty();
    assertThat(twin).content().contains("connection");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          Makefile | # This target doesnt need the network | could break
          run.sh   | # This script doesnt need the network | could break
          a.md     | Pass the --whitelist option to it.     | in a name
          a.md     | Set the ip-whitelist of the server.    | in a name
          a.md     | Keep a whitelist of the servers.       | article
          a.md     | The value is setted by the caller.     | another reading
          a.md     | It opens the block sevice at once.     | another reading
          a.md     | Run the database imigration first.     | another reading
          a.md     | Please read the anual before you go.   | another reading
          a.md     | It reads th eenvironment at the start. | a space may be
          a.md     | It opens th econnection to the server. | a space may be
          a.md     | The treshold is now called threshold.  | about this spelling
          a.md     | Avoid the harmful package reqeusts.    | about this spelling
          a.md     | Sign in with the password corect now.  | about this spelling
          a.md     | Now search for resturant on the page.  | about this spelling
          a.md     | It was recieved. Now it is received.   | about this spelling
          """)
  void correctionThatCouldDoHarmIsOnlyReported(String name, String text, String reason)
      throws IOException {
    file("p/bloomspell.toml", "[corrections]\nwhitelist = \"allowlist\"\n");
    assertThat(fix(file("p/" + name, text + "\n"))).contains(reason);
    assertThat(home.resolve("p/" + name)).hasContent(text);
  }
}

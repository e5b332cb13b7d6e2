package org.bloomspell.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bloomspell.check.Checker;
import org.bloomspell.testing.Cli;
import org.bloomspell.text.Passages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each file under resources/documents gives the findings of the .found file beside it. A word that
 * must be found begins with zz, and one that must not with qq.
 */
class DocumentsTest {
  private static final Path CASES = Path.of("src/test/resources/documents");
  @TempDir Path home;

  static Stream<String> names() {
    return Stream.of(CASES.toFile().list()).filter(name -> !name.endsWith(".found")).sorted();
  }

  private List<String> found(String text, String name) throws IOException {
    return Checker.of("en_US").check(text, home.resolve(name)).stream()
        .map(found -> found.line() + ":" + found.column() + " " + found.word())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void findsTheProseAndNothingElseWithAnyLineEnd(String name) throws IOException {
    List<String> expected = Files.readAllLines(CASES.resolve(name + ".found"));
    String text = Files.readString(CASES.resolve(name));
    assertThat(found(text, name)).isNotEmpty().isEqualTo(expected);
    assertThat(found(text.replace("\n", "\r\n"), name)).isEqualTo(expected);
  }

  @Test
  void documentThatMustBeParsedWholeHasALimit() {
    assertThatThrownBy(() -> found(" ".repeat(Passages.MAX_WHOLE + 1), "a.md"))
        .hasMessageContaining("--syntax plain");
  }

  @Test
  void hugeTableParagraphAndPileOfAccentsAreChecked() throws IOException {
    assertThat(found("|a|b|\n|-|-|\n" + "|a|b|\n".repeat(550_000) + "|zzend|", "a.md"))
        .containsExactly("550003:2 zzend");
    assertThat(found("a *b* [c](d) `e` <b>f\n".repeat(40_000) + "zzend", "a.md"))
        .containsExactly("40001:1 zzend");
    assertThat(found("a" + "\u0301\u0323".repeat(40_000) + " zzend", "a.txt"))
        .endsWith("1:80003 zzend");
  }

  private Path office(String name, String part, String xml) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(home.resolve(name)))) {
      zip.putNextEntry(new ZipEntry(part));
      zip.write(xml.getBytes(UTF_8));
    }
    return home.resolve(name);
  }

  @Test
  void officeFilesAreReadByParagraphAndNeverEdited() throws IOException {
    Path word =
        office(
            "a.docx",
            "word/document.xml",
            "<w:d xmlns:w='w'><w:p><w:t>Gar</w:t><w:t>dens</w:t><w:del>qqa</w:del></w:p><w:p><w:t>a</w:t><w:tab/><w:t>recieve</w:t></w:p></w:d>");
    Path open = office("a.odt", "content.xml", "<d><h>Fine</h><p/><p>a<s/>wrod</p></d>");
    byte[] before = Files.readAllBytes(word);
    Cli cli = new Cli(home);
    assertThat(cli.run("check", word, open).lines())
        .map(line -> line.split(" -> ")[0])
        .containsExactly("a.docx:2:3: recieve", "a.odt:3:3: wrod", "2 unknown words in 2 files.");
    cli.input("1\n").run("check", "-i", word).refused("never edited");
    assertThat(word).hasBinaryContent(before);
    cli.run("check", office("b.odt", "content.xml", "<p>" + " ".repeat(Passages.MAX_WHOLE + 1)))
        .refused("limit");
    cli.run("check", office("c.odt", "content.xml", "<p>cut")).refused("damaged");
  }
}

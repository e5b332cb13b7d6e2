package org.bloomspell.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bloomspell.check.Checker;
import org.bloomspell.check.Misspelling;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.Speller;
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
    return Checker.builder().dictionaries("en_US").build().check(text, home.resolve(name)).stream()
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
        .hasMessageContaining("limit of 16,777,216");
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

  private static List<Misspelling> check(Path... files) throws IOException {
    List<Misspelling> found = new ArrayList<>();
    for (Path file : files) {
      found.addAll(Checker.builder().build().check(file));
    }
    return found;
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

    assertThat(check(word, open))
        .map(found -> found.line() + ":" + found.column() + " " + found.word())
        .containsExactly("2:3 recieve", "3:3 wrod");
    assertThatThrownBy(() -> Checker.builder().build().open(word))
        .hasMessageContaining("never edited");
    assertThat(word).hasBinaryContent(before);
    assertThatThrownBy(
            () -> check(office("b.odt", "content.xml", "<p>" + " ".repeat(Passages.MAX_WHOLE + 1))))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> check(office("c.odt", "content.xml", "<p>cut")))
        .hasMessageContaining("damaged");
  }

  @Test
  void officeFilesAreReadAsAPersonSeesThem() throws IOException {
    String run = "<w:r><w:t>%s</w:t></w:r>";
    String body =
        "<w:p><w:r><w:drawing><w:pctWidth>0</w:pctWidth><w:docPr descr='zzalt'/></w:drawing></w:r>"
            + run.formatted("zzafter")
            + "<w:r><w:ptab/><w:fldData>qqdata</w:fldData></w:r>"
            + run.formatted("zztab")
            + "<w:r><w:rPr><w:noProof/></w:rPr><w:t> qqname</w:t></w:r></w:p>";
    Path word = home.resolve("a.docx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(word))) {
      for (String part : List.of("comments", "footer1", "header2", "document")) {
        zip.putNextEntry(new ZipEntry("word/" + part + ".xml"));
        String content =
            part.equals("document")
                ? body
                : "<w:p>" + run.formatted("zz" + part.replaceAll("\\d", "")) + "</w:p>";
        zip.write(("<w:d xmlns:w='w'>" + content + "</w:d>").getBytes(UTF_8));
      }
    }
    Path open =
        office(
            "a.odt",
            "content.xml",
            "<d><p>zzone<annotation><creator>qqwho</creator><p>zznote</p></annotation>"
                + " <frame><desc>zzalt</desc></frame>zztwo</p></d>");
    assertThat(check(word, open))
        .map(Misspelling::word)
        .containsExactly(
            "zzafter",
            "zztab",
            "zzheader",
            "zzfooter",
            "zzcomments",
            "zzalt",
            "zzone",
            "zztwo",
            "zznote",
            "zzalt");
  }

  @Test
  void catalogsLanguageComesFromItsHeaderOrElseItsPath() throws IOException {
    String entry = "msgid \"a\"\nmsgid_plural \"a\"\nmsgstr[0] \"zzone\"\nmsgstr[1] \"zztwo\"\n";
    String header = "msgid \"\"\nmsgstr \"\"\n\"Language: %s\\n\"\n\n";
    assertThat(found(header.formatted("en_GB") + entry, "a.po")).hasSize(2);
    assertThat(found(header.formatted("de") + entry, "en.po")).isEmpty();
    assertThat(found(entry, "en_GB.po")).hasSize(2);
    assertThat(found(entry, "en/LC_MESSAGES/app.po")).hasSize(2);
    assertThat(found(entry, "kitchen.po")).isEmpty();
  }

  @Test
  void catalogsEncodingComesFromItsHeader() throws IOException {

    String text =
        "# A note.\n"
            + "msgid \"\"\n"
            + "msgstr \"\"\n"
            + "\"Content-Type: text/plain; charset=ISO-8859-7\\n"
            + "\"\n\n"
            + "msgid \"a\"\n"
            + "msgstr \"καλή μέρρα\"\n";
    Path file = Files.writeString(home.resolve("el.po"), text, Charset.forName("ISO-8859-7"));
    DictionaryBuilder greek =
        DictionaryBuilder.createWithSuggestions(
            Locale.forLanguageTag("el"), FilterOptions.defaults());
    greek.add("καλή");
    assertThat(Checker.builder().dictionaries(Speller.of(greek.dictionary())).build().check(file))
        .map(Misspelling::word)
        .containsExactly("μέρρα");
  }

  @Test
  void escapesAndOrdinalsAreReadAsDisplayed() throws IOException {
    assertThat(
            found(
                "<resources><string>It doesn\\'t\\nzzgo %1$s caf\\u00e9</string></resources>",
                "strings.xml"))
        .containsExactly("1:33 zzgo");
    for (String name : List.of("a.html", "a.md")) {
      assertThat(found("The 2<sup>nd</sup> zzword<sup>1</sup>", name))
          .containsExactly("1:20 zzword");
    }
  }
}

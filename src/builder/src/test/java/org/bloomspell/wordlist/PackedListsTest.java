package org.bloomspell.wordlist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Outside;
import org.bloomspell.testing.TestFiles;
import org.bloomspell.text.WordRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists as they are downloaded or exported. */
class PackedListsTest {
  @TempDir Path home;

  private List<String> words(String name, boolean verbatim) throws IOException {
    List<String> words = new ArrayList<>();
    try (InputStream in = Files.newInputStream(home.resolve(name))) {
      WordList.read(
          ListSource.of(home.resolve(name), in),
          ListOptions.defaults(),
          ListTarget.ofWords((word, count) -> words.add(word), WordRules.of(verbatim, Locale.ROOT)),
          share -> {});
    }
    return words;
  }

  @ParameterizedTest
  @CsvSource({
    "bzip2, bzip2 <a.json >packed",
    "xz, xz <a.json >packed",
    "tar, tar czf packed README ./a.json",
    "xz, tar cJf packed a.json"
  })
  void compressedListIsReadAndOneCutShortIsRefused(String program, String command)
      throws Exception {
    Outside.program(program);

    TestFiles.write(home, "a.json", "[\"apple\", \"pear\"]");
    TestFiles.write(home, "README", "Not a list.");
    Child.run(home, List.of("sh", "-c", command + " && head -c 40 packed >cut")).succeeded();
    assertThat(words("packed", false)).containsExactly("apple", "pear");
    refused(home.resolve("cut"), "damaged or cut short");
  }

  @Test
  void listThatUnpacksPastTheLimitIsRefused() throws Exception {
    Child.run(
            home,
            List.of(
                "sh",
                "-c",
                "yes apple | head -c 35000000 | " + Outside.program("xz") + " -0 >bomb"))
        .succeeded();
    refused(home.resolve("bomb"), "limit");
  }

  @Test
  void workbookIsReadAsATable() throws IOException {
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
                "<w xmlns:r='r'><sheet name='Empty' r:id='0'/><sheet name='Words' r:id='1'/></w>",
            "xl/_rels/workbook.xml.rels", "<r><Relationship Id='1' Target='s.xml'/></r>",
            "xl/sharedStrings.xml",
                "<s><si><t>word</t></si><si><r><t>ca</t></r><r><t>fé</t></r><rPh><t>x</t></rPh></si></s>",
            "xl/s.xml",
                "<s><row><c r='B1' t='s'><v>0</v></c><c r='D1'"
                    + " t='inlineStr'><is><t>count</t></is></c></row><row><c r='A2'/><c r='B2'"
                    + " t='s'><v>1</v></c><c r='D2'><f>1+1</f><v>2</v></c></row><row><c r='B3'"
                    + " t='b'><v>1</v></c><c r='D3'><v>7</v></c></row></s>");
    zip(parts);
    assertThat(words("a.xlsx", false)).containsExactly("café", "true");
  }

  private Path zip(Map<String, String> parts) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(home.resolve("a.xlsx")))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return home.resolve("a.xlsx");
  }

  private Path workbook(String sharedString, String rows) throws IOException {
    return zip(
        Map.of(
            "xl/workbook.xml",
            "<w xmlns:r='r'><sheet name='Words' r:id='1'/></w>",
            "xl/_rels/workbook.xml.rels",
            "<r><Relationship Id='1' Target='s.xml'/></r>",
            "xl/sharedStrings.xml",
            "<s><si><t>" + sharedString + "</t></si></s>",
            "xl/s.xml",
            "<s>" + rows + "</s>"));
  }

  @Test
  void cellsAreDecodedAndErrorsSkipped() throws IOException {
    workbook(
        "apple_x000D_",
        "<row><c t='s'><v>0</v></c></row><row><c t='e'><v>#N/A</v></c></row><row><c"
            + " t='str'><v>a_x005F_x0041_</v></c></row>");
    assertThat(words("a.xlsx", false)).containsExactly("apple", "a_x0041_");
    TestFiles.write(home, "a.csv", "id,word\n1,apple\n2,#REF!\n3,C#\n");
    assertThat(words("a.csv", false)).containsExactly("apple", "C#");
  }

  @Test
  void limitsOfXmlAreOursAndNotJavas() throws Exception {
    Path book = workbook("", "<row><c t='str'><v>AT&amp;T</v></c></row>".repeat(200));
    List<String> build = Child.java(Build.class, "64m", book);
    build.addAll(
        1,
        List.of("-Djdk.xml.maxGeneralEntitySizeLimit=100", "-Djdk.xml.totalEntitySizeLimit=100"));
    Child.run(home, build).succeeded();
    refused(workbook("", "<a>".repeat(2000)), "1,000 levels");
  }

  @Test
  void workbookPastTheLimitIsRefusedInLittleMemory() throws Exception {
    Path book = workbook("a".repeat(30_000), "<row><c t='s'><v>0</v></c></row>".repeat(5000));
    assertThat(Child.run(home, Child.java(Build.class, "32m", book)).err()).contains("134 million");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "xz; xz --lzma2=dict=300MiB,mf=hc3 <a.txt >packed; MiB of memory",
        "tar; dd of=a.txt bs=1024 seek=1024 </dev/null && tar -cf packed $(tar --version | grep -q"
            + " GNU && echo -S) a.txt; sparse",
        "zip; zip -qP secret packed.zip a.txt && mv packed.zip packed; encrypted",
        "zip; zip -qZ bzip2 packed.zip a.txt && mv packed.zip packed; compression method"
      })
  void soundArchiveThatCannotBeReadIsNotCalledDamaged(String program, String command, String cause)
      throws Exception {
    Outside.program(program);
    TestFiles.write(home, "a.txt", "apple\n".repeat(100));
    Child.run(home, List.of("sh", "-c", command)).succeeded();
    refused(home.resolve("packed"), cause, "unpack it first");
  }

  @Test
  void chromesChecksumIsNoWord() throws IOException {
    TestFiles.write(home, "Custom Dictionary.txt", "apple\nchecksum_v1 = " + "0f".repeat(16));
    assertThat(words("Custom Dictionary.txt", false)).containsExactly("apple");
  }

  @Test
  void hashesLoseTheirCountsButPasswordsKeepTheirColons() throws IOException {
    String hash = "AB12".repeat(10);
    TestFiles.write(home, "hashes", hash + ":24\r\n");
    TestFiles.write(home, "passwords", "abc:123\n" + hash + ":24\n");
    assertThat(words("hashes", true)).containsExactly(hash.toLowerCase(Locale.ROOT), hash);
    assertThat(words("passwords", true)).containsExactly("abc:123", hash + ":24");
  }

  @Test
  void passwordsInMixedEncodingsAreRefused() throws IOException {
    Files.writeString(home.resolve("passwords"), "secret\nseñor\n", ISO_8859_1);
    assertThatIOException()
        .isThrownBy(() -> words("passwords", true))
        .withMessageStartingWith("line 2: not valid UTF-8");
  }

  private void refused(Path list, String... phrases) {
    assertThatThrownBy(
            () -> TestFiles.build(list, TestFiles.wordsAt(0.001), home.resolve("a.bloom")))
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll(phrases);
  }

  /** Builds a list, in a process that has limits of its own. */
  static final class Build {
    public static void main(String[] args) throws IOException {
      TestFiles.build(Path.of(args[0]), TestFiles.wordsAt(0.001), Path.of("a.bloom"));
    }
  }
}

package org.bloomspell.wordlist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.testing.Keys;
import org.bloomspell.text.WordRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WordListTest {
  private static final List<String> FRUIT = List.of("apple", "café", "pear");

  private static Map<String, Double> read(String name, byte[] bytes) throws IOException {
    Map<String, Double> words = new LinkedHashMap<>();
    WordList.read(
        new ListSource(name, new ByteArrayInputStream(bytes), other -> null),
        ListOptions.defaults(),
        ListTarget.ofWords(words::put, WordRules.of(false, Locale.ROOT)),
        share -> {});
    return words;
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  private static byte[] zip(byte[] bytes, String... names) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(bytes);
      }
    }
    return packed.toByteArray();
  }

  private static String branch(String word) {
    return "'"
        + word.charAt(0)
        + "':{'depth':1,'end':"
        + (word.length() == 1)
        + ",'children':{"
        + (word.length() == 1 ? "" : branch(word.substring(1)))
        + "}}";
  }

  /** Each is a name, whether apple's count of 30 is in it, and the text. */
  static Stream<Arguments> forms() {
    return Stream.of(
        arguments("a.json", true, "{\"apple\": 30, \"café\": 2, \"pear\": 7}"),
        arguments("a.json", false, "[\"apple\", \"café\", \"pear\"]"),
        arguments("a.json", false, "// fruit\n[\"apple\", /* and */ \"café\", \"pear\",]"),
        arguments(
            "a.json",
            false,
            "{\"apple\": \"a fruit\", \"café\": \"a place\", \"pear\": \"a fruit\"}"),
        arguments("a.json", true, "[[\"apple\", 30], [\"café\", 2], [\"pear\", 7]]"),
        arguments(
            "a.json",
            true,
            "[{\"id\": 1, \"pos\": \"n\", \"word\": \"apple\", \"count\": 30}, {\"word\":"
                + " \"café\"}, {\"word\": \"pear\"}]"),
        arguments(
            "a.jsonl",
            true,
            "{\"word\": \"apple\", \"n\": 30}\n{\"word\": \"café\"}\n\n{\"word\": \"pear\"}\n"),
        arguments("a.txt", false, "# fruit\napple\n\n  café \npear # ripe"),
        arguments("a.txt", true, "apple 30\ncafé 2\npear 7\n"),
        arguments("a.txt", true, "     30 apple\n      2 café\n      7 pear\n"),
        arguments("a.txt", false, "1. apple\n2. café\n3. pear\n"),
        arguments(".aspell.en.pws", false, "personal_ws-1.1 en 3 utf-8\napple\ncafé\npear\n"),
        arguments(".hunspell_en_US", false, "apple/fig\n*aple\ncafé\npear\n"),
        arguments(
            "standard.dic",
            false,
            "OOoUserDict1\nlang: <none>\ntype: positive\n---\napple\ncafé\npear\n"),
        arguments("CUSTOM.DIC", false, "#LID 1033\napple\ncafé\npear\n"),
        arguments("a.csv", true, "word,count\napple,30\ncafé,2\npear,7\n"),
        arguments("a.csv", true, "apple,30\ncafé,2\npear,7\n"),
        arguments(
            "a.csv",
            true,
            "Fruit of 2020\n\nrank;Wort;Anzahl\n1;apple;30\n2;\"café\";2\n3;pear;7\n"),
        arguments("a.csv", true, "word,count\napple,30\ncafé,2\npear,7\nTotal,39\n"),
        arguments(
            "a.csv",
            false,
            "meaning,term\n\"red, round\nand sweet\",apple\na place,café\na fruit,pear\n"),
        arguments("a.tsv", true, "frequency\tword\n30\tapple\n2\tcafé\n7\tpear\n"));
  }

  static Stream<Arguments> formsOfPrograms() {
    return Stream.of(
        arguments(
            "a.ts",
            false,
            "// Fruit\n"
                + "export const FRUIT: readonly string[] = [\n"
                + "  'apple', /* ['no'] */ \"caf\\u00e9\",\n"
                + "  `pear`,\n"
                + "] as const;\n"),
        arguments(
            "a.js",
            false,
            "'use strict';\n"
                + "const quote = /['\"]/;\n"
                + "module.exports = Object.freeze(['apple', 'caf\\xe9', 'pear']);\n"),
        arguments(
            "a.mjs",
            true,
            "export default {name: 'fruit', words: [{word: 'apple', count: 30}, {word: 'café'},"
                + " {word: 'pear'}]};"),
        arguments(
            "a.json",
            true,
            "{'a':{'p':{'p':{'l':{'e':{'$':30}}}}},'c':{'a':{'f':{'é':{}}}},'p':{'e':{'a':{'isEnd':false,'r':{'isEnd':true}}}}}"),
        arguments(
            "a.json",
            false,
            "{'root':"
                + Stream.of("apple", "café", "pear")
                    .map(WordListTest::branch)
                    .collect(Collectors.joining(",", "{'end':0,'children':{", "}}}"))),
        arguments(
            "a.xml",
            false,
            "<?xml version=\"1.0\"?>\n"
                + "<wordlist>\n"
                + "<w>apple</w>\n"
                + "<w f=\"9\" word=\"café\"><bigram word=\"no\"/></w>\n"
                + "<w f=\"0\">pe&#97;r</w></wordlist>\n"),
        arguments(
            "a.combined",
            false,
            "dictionary=main:en,version=1\n"
                + " word=apple\n"
                + "  bigram=pie,f=2\n"
                + " word=café,f=9,flags=\n"
                + " word=aple,f=1,not_a_word=true\n"
                + "  shortcut=apple,f=whitelist\n"
                + " word=pear,f=0\n"));
  }

  @ParameterizedTest
  @MethodSource({"forms", "formsOfPrograms"})
  void readsEachFormHoweverItIsSaved(String name, boolean counted, String text) throws IOException {
    List<byte[]> savings =
        new ArrayList<>(
            List.of(
                gzip(text.getBytes(UTF_8)),
                zip(text.getBytes(UTF_8), "__MACOSX/._x", "README", name)));
    for (String end : List.of("\n", "\r\n", "\r")) {
      String saved = text.replace("\n", end);
      savings.add(saved.getBytes(UTF_8));
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {

        savings.add(("\uFEFF" + saved).getBytes(charset));
      }
    }
    for (byte[] bytes : savings) {
      Map<String, Double> words = read(name, bytes);
      assertThat(words.keySet()).containsExactlyElementsOf(FRUIT);
      assertThat(words).containsEntry("apple", counted ? 30.0 : 0.0);
    }
  }

  @ParameterizedTest
  @MethodSource({"forms", "formsOfPrograms"})
  void tellsEachFormWithoutItsName(String name, boolean counted, String text) throws IOException {
    assertThat(read("", text.getBytes(UTF_8)).keySet()).containsExactlyElementsOf(FRUIT);
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("a.json", "[]", "no words"),
        arguments("a.js", "export const WORDS = ['apple', ...MORE];", "WORDS is made by code"),
        arguments("a.js", "export const WORDS = ['apple'].map(upper);", "WORDS is made by code"),
        arguments("a.js", "const WORDS = ['apple'];\nWORDS.push('pear');", "WORDS is made by code"),
        arguments("a.js", "export const WORDS = [`apple${s}`, 'pear'];", "WORDS is made by code"),
        arguments("a.js", "export const WORDS = ['apple', 'pe", "not closed"),
        arguments("a.js", "export const WORDS = 'apple pear'.split(' ');", "no array"),
        arguments("a.json", "{'c':{'a':{'t':{'$':0,'fish':0},'r':0}}}", "\"fish\" is neither"),
        arguments("a.xml", "<wordlist>\n<w>apple</w>\n<w>pe", "line 3: broken XML"),
        arguments("a.combined", "word=apple,f=1\nword=pear,f=1\nplum\n", "line 3"),
        arguments("a.txt", "", "no words"),
        arguments("a.json", "[\"apple\",\n  pear]", "line 2, column"),
        arguments("a.json", "{\"apple\": 1, \"pe", "broken JSON"),
        arguments("a.json", "<!DOCTYPE html><title>404</title>", "HTML"),
        arguments("a.txt", "404: Not Found", "server's error"),
        arguments("a.json", "{\"message\": \"Not Found\", \"status\": \"404\"}", "server's error"),
        arguments("a.json", "{\"nouns\": [\"apple\"], \"verbs\": [\"eat\"]}", "--pointer"),
        arguments("a.json", "[{\"en\": \"apple\", \"fr\": \"pomme\"}]", "--column"),
        arguments("a.csv", "en,fr\napple,pomme\npear,poire\n", "--column"),
        arguments("a.csv", "word,count\n\"apple,3\npear,4\n", "quot"),
        arguments("a.txt", "It was a dark night.\nThe rain fell.\n", "--from-text"),
        arguments("a.dic", "2\napple/S\npear/SM\n", ".aff"),
        arguments("a.txt", "123\n456\n789\n", "--verbatim"),
        arguments("a.txt", "\0\1\2\3\0\0\0\0", "binary"),
        arguments("a.txt", "a".repeat(4097), "4,096"),
        arguments("a.txt", "a".repeat(3 << 20), "limit"),
        arguments("a.json", "[".repeat(100_000), "200 levels"));
  }

  @ParameterizedTest(name = "{0}: {2}")
  @MethodSource("refusals")
  void refusesWhatIsBrokenOrAmbiguous(String name, String text, String phrase) {
    assertThatExceptionOfType(BadInputException.class)
        .isThrownBy(() -> read(name, text.getBytes(UTF_8)))
        .satisfies(says(phrase));
  }

  @Test
  void refusesArchivesThatAreCutAmbiguousOrBombs() throws IOException {
    byte[] list = String.join("\n", Keys.words(1000, 1)).getBytes(UTF_8);
    Map<String, byte[]> archives =
        Map.of(
            "cut short", Arrays.copyOf(gzip(list), 2000),
            "--member", zip(list, "a.txt", "b.txt"),
            "nested", gzip(gzip(gzip(gzip(list)))),
            "200 times", gzip(("a".repeat(4000) + "\n").repeat(10_000).getBytes(UTF_8)));
    archives.forEach(
        (phrase, bytes) ->
            assertThatIOException().isThrownBy(() -> read("a", bytes)).satisfies(says(phrase)));
  }

  @Test
  void refusesAListInTwoEncodings() {
    byte[] mixed =
        (new String("café\n".getBytes(UTF_8), ISO_8859_1) + "naïve\n").getBytes(ISO_8859_1);
    assertThatIOException()
        .isThrownBy(() -> read("a.txt", mixed))
        .satisfies(says("line 2: not valid UTF-8; name its encoding with --encoding"));
  }

  /** Asserts on an error whose advice is worded as options. */
  private static Consumer<Exception> says(String phrase) {
    return error ->
        assertThat(Message.from(error).worded(advice -> Optional.of("--" + advice.setting())))
            .contains(phrase);
  }
}

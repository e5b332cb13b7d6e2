package org.bloomspell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bloomspell.format.FilterFile;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.bloomspell.testing.Readers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the readers under examples/ to what the product answers. */
class ReadersTest {
  private static final List<String> AWKWARD =
      List.of(
          "ΟΔΟΣ",
          "Σ",
          "ΣΣ",
          "İNCE",
          "Ince",
          "ǅa",
          "ŉ",
          "ẞ",
          "oﬃce",
          "ﬅ",
          "Ĳs",
          "don’t",
          "\u00AD",
          "a\u200Bb",
          "a\u2010b",
          "𐐀𐐀",
          "  pad\t",
          "a\033b\u0085c\u2028d",
          "\u00A0a",
          "é".repeat(100));

  @TempDir Path home;

  /** Returns strings of up to 40 letters from several scripts, with marks. */
  private static List<String> words(int count, long seed) {
    int[] letters = "aeiInstTıİéßσςΣжЖǆ語𐐷'\u0301\u0307".codePoints().toArray();
    Random random = new Random(seed);
    return Stream.generate(
            () ->
                random
                    .ints(1 + random.nextInt(random.nextInt(8) == 0 ? 40 : 6), 0, letters.length)
                    .mapToObj(i -> Character.toString(letters[i]))
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "python, --locale=en, classic, 0.2",
    "python, --locale=tr-TR, fuse, 0.2",
    "python, --verbatim, fuse, 1e-18",
    "python, --locale=en, partitioned, 0.2",
    "python, --verbatim, blocked, 0.1",
    "python, --locale=en, counting, 0.2",
    "javascript, --locale=en, classic, 0.2",
    "javascript, --locale=az, fuse, 0.2",
    "javascript, --verbatim, fuse, 1e-18",
    "python, --locale=tr --ignore-case, classic, 0.2",
    "python, --verbatim --ignore-case, classic, 0.2",
    "python, --ignore-case, fuse, 0.2",
    "javascript, --locale=tr --ignore-case, classic, 0.2",
    "javascript, --verbatim --ignore-case, classic, 0.2",
    "javascript, --ignore-case, fuse, 0.2",
    "javascript, --verbatim, partitioned, 0.2",
    "javascript, --verbatim, blocked, 0.1",
    "javascript, --verbatim, counting, 0.2",
    "c, --verbatim, partitioned, 0.2",
    "c, --verbatim, blocked, 0.1",
    "c, --verbatim, counting, 0.2",
    "c, --verbatim, compact, 1e-18",
    "c, --verbatim, classic, 0.2",
    "c, --verbatim, fuse, 0.2",
    "c, --verbatim, fuse, 1e-18"
  })
  @Tag("slow")
  void printsWhatQueryPrints(String language, String rules, String kind, String rate)
      throws Exception {
    Cli cli = new Cli(home);
    Path filter = home.resolve("a.bloom");
    List<String> listed = words(5000, 1);
    // At a high rate, asking for one wrong key soon shows as a different answer.
    String options =
        "build - --force --format lines --seed -5 --kind "
            + kind
            + " --epsilon "
            + rate
            + " "
            + rules
            + " -o";
    cli.input(String.join("\n", listed))
        .run(Stream.concat(Stream.of(options.split(" ")), Stream.of(filter)).toArray())
        .succeeded();
    List<String> asked = new ArrayList<>(AWKWARD);
    Stream.concat(listed.stream(), words(10_000, 2).stream())
        .forEach(word -> asked.addAll(List.of(word, word.toUpperCase(Locale.ROOT))));
    byte[] input = ("\uFEFF" + String.join("\r\n", asked) + "\n\na\rlast").getBytes(UTF_8);
    Outcome expected = cli.input(input).run("query", "-d", filter);
    Outcome outcome = new Readers(home).ask(new Readers(home).command(language), filter, input);
    assertThat(expected.lines()).hasSizeGreaterThan(30_000);
    assertThat(outcome.lines()).isEqualTo(expected.lines());
    assertThat(outcome).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"python", "javascript", "c"})
  void readsTheBundledFilterAndRefusesWhatItCannot(String language) throws Exception {
    List<String> reader = new Readers(home).command(language);
    Path bundled = Path.of("filters/en_US.bloom").toAbsolutePath();
    assertThat(new Readers(home).ask(reader, bundled, " apple \ncafé".getBytes(UTF_8)))
        .isEqualTo(new Outcome(0, "apple\tknown\ncafé\tknown\n", ""));
    assertThat(new Readers(home).ask(reader, bundled, "café\n".getBytes(ISO_8859_1)).err())
        .startsWith("standard input: ");

    byte[] sound = Keys.bytes(FilterFile.read(bundled));
    byte[] flipped = sound.clone();
    flipped[5000] ^= 1;
    byte[] newer = sound.clone();
    newer[8] = 3;
    Map<String, byte[]> files =
        Map.of(
            "not a Bloomspell",
            "[]".getBytes(UTF_8),
            "truncated",
            Arrays.copyOf(sound, 5000),
            "corrupt",
            flipped,
            "too new",
            newer,
            "too new for",
            Keys.resealed(sound, header -> header.put(10, (byte) 6)),
            "corrupt;",
            Keys.resealed(sound, header -> header.putDouble(48, 2)),
            "corrupt; ",
            Keys.resealed(sound, header -> header.putLong(56, 1)));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {

      Outcome outcome =
          new Readers(home)
              .ask(
                  reader,
                  Files.write(home.resolve("bad.bloom"), file.getValue()),
                  "apple".getBytes(UTF_8));
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).hasLineCount(1).contains("bad.bloom", file.getKey());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"python", "javascript", "c"})
  void fileOfSeveralSectionsIsCheckedAgainstItsHeader(String language) throws Exception {
    Readers readers = new Readers(home);
    List<String> reader = readers.command(language);
    byte[] sound = Files.readAllBytes(new Cli(home).build("a", "apple", "--suggestions"));
    byte[] flipped = sound.clone();
    flipped[230] ^= 1;
    List<Map.Entry<String, byte[]>> files =
        List.of(
            Map.entry("truncated", Arrays.copyOf(sound, sound.length - 1)),
            Map.entry("truncated", Keys.withHeader(sound, header -> header.putLong(32, -1))),
            Map.entry("corrupt", Arrays.copyOf(sound, sound.length + 1)),
            Map.entry("corrupt", flipped),
            Map.entry(
                "corrupt",
                Keys.withHeader(
                    sound, header -> header.putLong(24, header.getLong(16)).putLong(16, 0))));
    for (Map.Entry<String, byte[]> file : files) {
      Outcome outcome =
          readers.ask(reader, Files.write(home.resolve("bad.bloom"), file.getValue()), new byte[0]);
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).hasLineCount(1).contains(file.getKey());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"python", "javascript"})
  void languageTagMayBeInCapitals(String language) throws Exception {
    byte[] file = Files.readAllBytes(new Cli(home).build("a", "ince", "--locale", "tr"));
    Path filter =
        Files.write(
            home.resolve("a.bloom"),
            Keys.resealed(file, header -> header.put(72, "TR".getBytes(UTF_8))));
    assertThat(
            new Readers(home)
                .ask(new Readers(home).command(language), filter, "İnce".getBytes(UTF_8))
                .out())
        .isEqualTo("İnce\tknown\n");
  }

  @Test
  void cIgnoresTheCaseOfAsciiAlone() throws Exception {
    List<String> reader = new Readers(home).command("c");
    String hash = "AB12@[`{Z".repeat(5);
    Path keys = new Cli(home).build("a", hash + " CAFÉ", "--verbatim", "--ignore-case");
    String asked = hash + "\n" + hash.toLowerCase(Locale.ROOT) + "\nCAFé\nCAFÉ";
    assertThat(new Readers(home).ask(reader, keys, asked.getBytes(UTF_8)).lines())
        .map(line -> line.split("\t")[1])
        .containsExactly("known", "known", "known", "unknown");
    Path turkish = new Cli(home).build("b", "ince", "--locale", "tr", "--ignore-case");
    assertThat(new Readers(home).ask(reader, turkish, "iNCE\nINCE".getBytes(UTF_8)).lines())
        .containsExactly("iNCE\tknown", "INCE\tunknown");
  }

  @ParameterizedTest
  @ValueSource(strings = {"java", "python", "javascript", "c"})
  void saysWhatBecameOfAFileOnItsWay(String language) throws Exception {
    String filter = Files.readString(new Cli(home).build("a", "apple"), ISO_8859_1);
    String filtered = new String(filter.getBytes(ISO_8859_1), UTF_8);
    List<Map.Entry<String, byte[]>> files =
        List.of(
            Map.entry("resource filtering", filtered.getBytes(UTF_8)),
            Map.entry("changed as text", filtered.getBytes(ISO_8859_1)),
            Map.entry("changed as text", filter.getBytes(UTF_8)),
            Map.entry("changed as text", filter.getBytes(UTF_16)),
            Map.entry("changed as text", filter.replace("\r\n", "\n").getBytes(ISO_8859_1)),
            Map.entry(
                "git lfs pull", "version https://git-lfs.github.com/spec/v1\n".getBytes(UTF_8)),
            Map.entry("web page", "\uFEFF\n\n<!DOCTYPE html>".getBytes(UTF_8)),
            Map.entry("gzip", new byte[] {0x1F, (byte) 0x8B, 8}),
            Map.entry(
                "Guava", ByteBuffer.allocate(14).put((byte) 1).put((byte) 7).putInt(1).array()));
    List<String> reader = language.equals("java") ? List.of() : new Readers(home).command(language);
    for (Map.Entry<String, byte[]> file : files) {
      Path path = Files.write(home.resolve("bad.bloom"), file.getValue());
      Outcome outcome =
          reader.isEmpty()
              ? new Cli(home).run("info", path)
              : new Readers(home).ask(reader, path, new byte[0]);
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).hasLineCount(1).contains("not a Bloomspell filter", file.getKey());
    }
  }
}

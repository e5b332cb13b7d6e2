package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.FilterFile;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildTest {
  @TempDir Path home;
  private Cli cli;
  private Path output;

  @BeforeEach
  void start() {
    cli = new Cli(home);
    output = home.resolve("out.bloom");
  }

  @Test
  void summarySaysHowTheListsWereReadAndWhatWasMade() throws IOException {
    Outcome outcome =
        cli.run(
                "build",
                cli.file("a.json", "[\"apple\", \"pear\", \"\"]"),
                cli.file("b.txt", "pear\nplum"),
                "-o",
                output)
            .succeeded();
    assertThat(outcome.out().replaceAll(" +", " "))
        .contains(
            "a.json: JSON, UTF-8, 2 entries, 1 skipped",
            "b.txt: text",
            "words 3",
            "bits 921",
            "hashes 10",
            "size 236 bytes",
            "expected rate",
            "duplicates 1");
    assertThat(output).hasSize(236);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.001", "1e-3", "0.1%"})
  void rateMayBeWrittenThreeWays(String rate) {
    assertThat(cli.info(cli.build("a", "apple", "--epsilon", rate)).get("targetEpsilon").asDouble())
        .isEqualTo(0.001);
  }

  @Test
  void sizeAndSeedCanBeFixed() {
    JsonNode info =
        cli.info(cli.build("a", "apple pear", "--bits", 1001, "--hashes", 3, "--seed", "0xff"));
    assertThat(
            Stream.of("kind", "words", "bits", "hashes", "seed", "estimatedWords", "fileBytes")
                .map(name -> info.get(name).asText()))
        .containsExactly("classic", "2", "1001", "3", "255", "2", "244");
    assertThat(info.get("fill").asDouble()).isEqualTo(6.0 / 1001);
    assertThat(info.get("expectedEpsilon").asDouble())
        .isCloseTo(Math.pow(6.0 / 1001, 3), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --epsilon 0                  | between 0 and 1
          --epsilon 1                  | between 0 and 1
          --epsilon NaN                | between 0 and 1
          --capacity 1e12              | too big for memory
          --bits 100                   | --hashes
          --kind fuse --capacity 100   | classic
          --kind cuckoo                | cuckoo
          --locale tr --verbatim       | --locale
          --min-count 2                | --from-text
          --encoding klingon           | not an encoding
          missing.json                 | missing.json: no such file
          """)
  void badRequestIsOneLineAndWritesNothing(String options, String phrase) throws IOException {
    Files.writeString(output, "old");
    cli.input("apple")
        .run(
            Stream.concat(Stream.of("build", "-o", output, "-"), Stream.of(options.split(" ")))
                .toArray())
        .refused(phrase);
    assertThat(output).hasContent("old");
    assertThat(home.toFile().list()).containsExactly("out.bloom");
  }

  @Test
  void refusesToWriteOverAnInput() throws IOException {
    Path list = cli.file("a.words", "apple");
    cli.run("build", list, "-o", list).refused("both an input and an output");
    cli.run("build", list, "--suggestions", "-o", home.resolve("a.bloom")).succeeded();
    assertThat(list).hasContent("apple");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.json | {"data": {"terms": ["apple"]}, "tags": ["x"]} | --pointer /data/terms
          a.json | {"apple": ["x"], "pear": ["y"]}               | --keys
          a.json | [{"en": "apple", "fr": "x"}]                  | --column en
          a.csv  | x,apple~y,pear                                | --column 2 --no-header
          a.txt  | apple~x y~x z                                 | --format lines
          """)
  void optionSettlesAnAmbiguousList(String name, String text, String options) throws IOException {
    Path list = cli.file(name, text.replace('~', '\n'));
    cli.run("build", list, "-o", output).refused(options.split(" ")[0]);
    cli.run(
            Stream.concat(Stream.of("build", list, "-o", output), Stream.of(options.split(" ")))
                .toArray())
        .succeeded();
    assertThat(cli.run("query", "-d", output, "apple", "x").lines())
        .containsExactly("apple\tknown", "x\tunknown");
  }

  @Test
  void verbatimTakesEachLineAsItIs() {
    cli.input("# hash\n pad \n123 456\n").run("build", "-", "--verbatim", "-o", output).succeeded();
    assertThat(cli.input("# hash\n pad \npad\n123 456\n").run("query", "-d", output).lines())
        .containsExactly("# hash\tknown", " pad \tknown", "pad\tunknown", "123 456\tknown");
  }

  @Test
  void textGivesTheWordsThatRecur() throws IOException {
    cli.run(
            "build",
            cli.file("a.md", "The cat saw teh `code` cat. The dog, the `code` dog; a cat."),
            "--from-text",
            "--min-count",
            3,
            "-o",
            output)
        .succeeded();
    assertThat(cli.run("query", "-d", output, "the", "cat", "dog", "teh").lines())
        .containsExactly("the\tknown", "cat\tknown", "dog\tunknown", "teh\tunknown");
  }

  @Test
  @Tag("slow")
  void capacityStreamsInLittleMoreThanTheFiltersMemory() throws Exception {
    Path list = Files.write(home.resolve("a.txt"), Keys.numbered("w", 2_000_000));
    Child.run(home, Child.java(Main.class, "20m", "build", list, "--capacity", "2e6", "-o", output))
        .succeeded();
    assertThat(cli.info(output).get("words").asLong()).isCloseTo(2_000_000, withinPercentage(0.5));
  }

  private void sameAsBuild(Path list, ListOptions options, Object... flags) throws IOException {
    List<Object> command = new ArrayList<>(List.of("build", list, "-o", home.resolve("a.bloom")));
    command.addAll(List.of(flags));
    new Cli(home).run(command.toArray()).succeeded();
    DictionaryBuilder builder =
        DictionaryBuilder.createWithSuggestions(Locale.ROOT, FilterOptions.defaults());
    builder.addList(list, options);
    assertThat(builder.build()).isEqualTo(FilterFile.read(home.resolve("a.bloom")));
    assertThat(builder.build().keyCount()).isEqualTo(2);
  }

  @Test
  void libraryTakesEveryListOption() throws IOException {
    sameAsBuild(
        cli.file("a.json", "{\"generic\": [\"ibuprofen\", \"naproxen\"], \"brand\": [\"Zorvex\"]}"),
        ListOptions.defaults().withPointer("/generic"),
        "--pointer",
        "/generic");
    sameAsBuild(home.resolve("a.json"), ListOptions.defaults().withKeys(), "--keys");
    sameAsBuild(
        cli.file("a.dat", "x,cat,y\nx,dog,y\nx,owl,y\n"),
        ListOptions.defaults().withFormat("CSV").withColumn("2").withHeader(true),
        "--format",
        "csv",
        "--column",
        2,
        "--header");
    Charset cyrillic = Charset.forName("windows-1251");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(home.resolve("a.zip")))) {
      for (String name : List.of("one.txt", "two.txt")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write((name.equals("one.txt") ? "дом\n" : "кот\nлес\n").getBytes(cyrillic));
      }
    }
    sameAsBuild(
        home.resolve("a.zip"),
        ListOptions.defaults().withMember("two.txt").withEncoding(cyrillic),
        "--member",
        "two.txt",
        "--encoding",
        cyrillic);
    assertThat(Speller.load(home.resolve("a.bloom")).isKnown("кот")).isTrue();
    assertThatThrownBy(() -> ListOptions.defaults().withFormat("yaml"))
        .hasMessageContaining("json, jsonl");
  }
}

package org.bloomspell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.format.internal.Section;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.testing.Cli;
import org.bloomspell.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The dictionaries of several files that releases up to 2.0.0 wrote. */
class SideFilesTest {
  private static final Path RELEASES = Path.of("src/test/resources/org/bloomspell/format");

  @TempDir Path home;

  private Path copy(Path filter) throws IOException {
    String stem = filter.getFileName().toString().replace(".bloom", "");
    try (DirectoryStream<Path> files = Files.newDirectoryStream(filter.getParent(), stem + ".*")) {
      for (Path file : files) {
        Files.copy(file, home.resolve(file.getFileName()));
      }
    }
    return home.resolve(filter.getFileName());
  }

  private Path copy(String name) throws IOException {
    return copy(RELEASES.resolve("release-2.0.0/" + name + ".bloom"));
  }

  static Stream<Path> filtersBeforeOneFile() throws IOException {
    return ReleasedFilesTest.filters()
        .filter(path -> !path.startsWith(RELEASES.resolve("release-3.0.0")));
  }

  @ParameterizedTest
  @MethodSource("filtersBeforeOneFile")
  void everyReleasedDictionaryBecomesOneFileAndLosesNothing(Path released) throws IOException {
    StoredDictionary old = DictionaryReader.load(released);
    Path path = copy(released);
    int files = home.toFile().list().length;
    assertThat(Stream.of(Section.values()).filter(old::has)).hasSize(files - 1);
    Cli cli = new Cli(home);
    boolean grows = old.filter() instanceof BloomFilter;
    Outcome outcome =
        grows
            ? cli.run("add", path, "--force", "zorvik")
            : cli.run("merge", path, "--force", "-o", path);
    assertThat(outcome.succeeded().lines())
        .filteredOn(line -> line.endsWith("was deleted."))
        .hasSize(files - 1);
    assertThat(home.toFile().list()).hasSize(1);

    StoredDictionary joined = DictionaryReader.load(path);
    assertThat(joined.parts()).isEqualTo(old.parts());
    assertThat(joined.context()).isEqualTo(old.context());
    assertThat(joined.hasWordGraph()).isEqualTo(old.hasWordGraph());
    if (old.hasWordGraph()) {
      assertThat(joined.graph().without(List.of("zorvik")).hasSameWords(old.graph())).isTrue();
    }
    Speller before = Speller.of(old);
    Speller after = Speller.of(joined);
    assertThat(
            Files.readAllLines(released.resolveSibling("answers.tsv")).stream()
                .map(row -> row.split("\t")[0])
                .filter(before::isKnown))
        .allMatch(after::isKnown);
    assertThat(!grows || after.isKnown("zorvik")).isTrue();
  }

  @Test
  void shellAndRemoveJoinThemToo() throws IOException {
    Cli cli = new Cli(home);
    assertThat(cli.input(":add plum\n:save").run("shell", copy("shop")).out())
        .contains("shop.words was deleted", "shop.context was deleted");
    assertThat(cli.run("remove", copy("counting"), "cat").out())
        .contains("counting.words was deleted");
    assertThat(home.toFile().list()).containsExactlyInAnyOrder("shop.bloom", "counting.bloom");
  }

  @Test
  void plainRebuildSaysWhatIsGone() throws IOException {
    assertThat(new Cli(home).input("apple").run("build", "-", "-o", copy("shop")).out())
        .contains("lacks the old one's word graph and its context model");
    assertThat(home.toFile().list()).containsExactly("shop.bloom");
  }

  @Test
  void buildTouchesNoOtherDictionary() throws IOException {
    Path shop = copy("shop");
    Cli cli = new Cli(home);
    cli.input("apple").run("build", "-", "-o", home.resolve("shop")).succeeded();
    cli.run("merge", shop, "-o", home.resolve("shop")).succeeded();
    assertThat(home.toFile().list())
        .containsExactlyInAnyOrder("shop", "shop.bloom", "shop.words", "shop.context");
  }

  @Test
  void anotherFiltersGraphIsNeitherUsedNorDeleted() throws IOException {
    Cli cli = new Cli(home);
    Path filter = cli.build("shop", "apple");
    Path graph =
        Files.copy(RELEASES.resolve("release-2.0.0/shop.words"), home.resolve("shop.words"));
    assertThat(Speller.load(filter).warnings())
        .singleElement()
        .asString()
        .contains("no word graph");
    cli.run("add", filter, "plum").succeeded();
    assertThat(graph).exists();
  }

  @Test
  void damagedOrMissingOneIsNamed() throws IOException {
    Cli cli = new Cli(home);
    Path shop = copy("shop");
    Path model = home.resolve("shop.context");
    cli.run("query", "-d", model, "red").refused("only a dictionary's context model");
    Files.write(model, Arrays.copyOf(Files.readAllBytes(model), 200));
    cli.run("add", shop, "plum").refused("shop.context: truncated");
    Path stems = copy("stems");
    Files.delete(home.resolve("stems.parts"));
    cli.run("query", "-d", stems, "a").refused("stems.parts, which is missing");
    cli.input(Files.readAllBytes(stems)).run("query", "-d", "-", "a").refused(".parts");
  }
}

package org.bloomspell.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.Speller;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Outside;
import org.bloomspell.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs Unix modes and links")
class ReplacingTest {
  @TempDir Path folder;

  @Test
  void readersAndOtherHardLinksKeepTheOldContent() throws IOException {
    List<String> words = Keys.words(5000, 1);
    DictionaryBuilder builder =
        DictionaryBuilder.createWithSuggestions(Locale.ROOT, FilterOptions.defaults());
    words.forEach(builder::add);
    Path filter = folder.resolve("a.bloom");
    builder.write(filter);
    byte[] before = Files.readAllBytes(filter);
    Path link = Files.createLink(folder.resolve("b.bloom"), filter);
    Filter mapped = FilterFile.map(filter);
    Speller open = Speller.load(filter);
    FilterFile.write(BloomFilter.sizedFor(100_000, 0.001), filter);
    assertThat(words).allMatch(mapped::mightContain);
    assertThat(open.suggest(words.get(0) + "q")).startsWith(words.get(0));
    assertThat(link).hasBinaryContent(before);
  }

  @Test
  void draftIsOutOfEveryoneElsesReach() throws IOException {
    Path target = Files.writeString(folder.resolve("a"), "old");
    try (AtomicFile file = AtomicFile.create(target);
        Stream<Path> all = Files.list(folder)) {
      file.stream().write('x');
      Path drafts = all.filter(Files::isDirectory).findAny().orElseThrow();
      assertThat(TestFiles.modeOf(drafts)).isEqualTo("rwx------");
    }
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void writeKeepsLinksAndPermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    TestFiles.setMode(real, "rw-r-----");
    Path link = Outside.link(folder.resolve("link"), real.getFileName());
    FilterFile.write(BloomFilter.sizedFor(1, 0.1), link);
    assertThat(link).isSymbolicLink();
    assertThat(FilterFile.read(real).capacity()).isEqualTo(64);
    assertThat(TestFiles.modeOf(real)).isEqualTo("rw-r-----");
  }
}

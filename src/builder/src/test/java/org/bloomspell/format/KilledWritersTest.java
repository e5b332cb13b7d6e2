package org.bloomspell.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.testing.Child;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes write one dictionary at once and are killed, while this one reads it. */
@Timeout(120)
class KilledWritersTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/org/bloomspell/format/release-2.0.0");

  @TempDir Path folder;

  /** Adds numbered words for ever, and prints each once it is saved. */
  static final class Writer {
    public static void main(String[] args) throws IOException {
      for (String word : Keys.words(100_000, Long.parseLong(args[1]))) {
        DictionaryBuilder.addTo(Path.of(args[0]), false, builder -> builder.add(word));
        System.out.println(word);
      }
    }
  }

  @Test
  void readerAlwaysGetsAWholeDictionaryAndNoSavedWordIsLost() throws Exception {
    for (String name : List.of("shop.bloom", "shop.words", "shop.context")) {
      Files.copy(RELEASED.resolve(name), folder.resolve(name));
    }
    Path shop = folder.resolve("shop.bloom");
    Random random = new Random(1);
    List<String> saved = new ArrayList<>();
    for (int round = 0; round < 6; round++) {
      List<Child> writers = new ArrayList<>();
      for (int writer = 0; writer < 2; writer++) {
        writers.add(Child.start(folder, Child.java(Writer.class, "64m", shop, 2 * round + writer)));
      }
      for (Child writer : writers) {
        while (Files.size(writer.out()) == 0) {
          assertThat(writer.process().isAlive()).as(Files.readString(writer.err())).isTrue();
          assertWhole(shop);
        }
        for (int reads = random.nextInt(40); reads > 0; reads--) {
          assertWhole(shop);
        }
        writer.process().destroyForcibly().waitFor();
        saved.addAll(Files.readAllLines(writer.out()));
      }
    }
    assertThat(assertWhole(shop).graph().words()).containsAll(saved);
    DictionaryBuilder.addTo(shop, false, builder -> builder.add("plum"));
    assertThat(folder.toFile().list()).containsExactly("shop.bloom");
  }

  private static StoredDictionary assertWhole(Path path) throws IOException {
    StoredDictionary dictionary = DictionaryReader.load(path);
    assertThat(dictionary.hasContext()).isTrue();
    assertThat(dictionary.graph().words()).allMatch(dictionary.filter()::mightContain);
    assertThat(dictionary.graph().wordCount()).isEqualTo(dictionary.filter().keyCount());
    return dictionary;
  }
}

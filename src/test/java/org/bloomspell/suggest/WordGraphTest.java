package org.bloomspell.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class WordGraphTest {
  private static WordGraph graph(Collection<String> words) {
    WordGraphBuilder builder = new WordGraphBuilder();
    words.forEach(word -> builder.add(word, word.length()));
    return builder.build();
  }

  @Property(seed = "1", tries = 300)
  void fileHoldsExactlyItsWords(
      @ForAll Set<@StringLength(min = 1, max = 6) @CharRange(from = 'A', to = 'ſ') String> words)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new WordGraphFile(graph(words), 7).write(out);
    WordGraphFile read =
        WordGraphFile.read(new ByteArrayInputStream(out.toByteArray()), out.size());
    assertThat(read.graph().words()).containsExactlyInAnyOrderElementsOf(words);
    assertThat(read.filterChecksum()).isEqualTo(7);
  }

  @Test
  void sharedEndingsAreStoredOnce() {
    // t, then a or o, p, then the end or s, and the end after s.
    assertThat(graph(List.of("tap", "taps", "top", "tops")).arcCount()).isEqualTo(7);
  }
}

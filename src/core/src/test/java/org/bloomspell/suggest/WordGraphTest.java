package org.bloomspell.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;
import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.filter.internal.PrefixCode;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.testing.Keys;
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
    WordGraphFile.write(graph(words), out);
    WordGraph read = WordGraphFile.read(Envelope.of(ByteBuffer.wrap(out.toByteArray())));
    assertThat(read.words()).containsExactlyInAnyOrderElementsOf(words);
    assertThat(read.hasSameWords(graph(words))).isTrue();
  }

  @Test
  void sharedEndingsAreStoredOnce() {
    // t, then a or o, p, then the end or s, and the end after s.
    assertThat(graph(List.of("tap", "taps", "top", "tops")).arcCount()).isEqualTo(7);
  }

  @Test
  void fileWithAnyContentIsRefusedOrListsItsWords() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    WordGraphFile.write(graph(Keys.inflected(150, 1)), out);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 5000; trial++) {
      byte[] file = Keys.damaged(out.toByteArray(), random);
      try {
        assertThat(WordGraphFile.read(Envelope.of(ByteBuffer.wrap(file))).words()).hasSize(150);
      } catch (FilterFormatException expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(2500, 4999);
  }

  @Test
  void codesStayShortEnoughForAnyWeights() {
    int[] weights = {1, 1};
    IntStream numbers = IntStream.empty();
    for (int symbol = 0; symbol < 33; symbol++) {
      int value = symbol;
      numbers = IntStream.concat(numbers, IntStream.range(0, weights[0]).map(i -> value));
      weights = new int[] {weights[1], weights[0] + weights[1]};
    }
    BitWriter out = new BitWriter();
    PrefixCode written = PrefixCode.write(numbers, out);
    IntStream.range(0, 33).forEach(symbol -> written.encode(symbol, out));
    BitReader in = new BitReader(out.bits(), out.size());
    PrefixCode read = PrefixCode.read(in, 33);
    assertThat(IntStream.range(0, 33)).allMatch(symbol -> read.decode(in) == symbol);
  }
}

package org.bloomspell.suggest;

import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.Bits;

/**
 * Reads the word graphs that versions before 1.3.0 wrote, in which every field has a fixed width.
 */
final class FixedWidthGraph {
  private static final int COUNT_BITS = 32;
  private static final int RARITY_BITS = 7;

  private FixedWidthGraph() {}

  /** Reads a graph, or throws {@link IllegalArgumentException} if it is not valid. */
  static WordGraph read(Bits bits, long size, int words) {
    BitReader.check(size >= 3 * COUNT_BITS);
    long labelCount = bits.field(0, COUNT_BITS);
    long arcCount = bits.field(COUNT_BITS, COUNT_BITS);
    int labelBits = width(labelCount - 1);
    int arcBits = labelBits + 1 + width(arcCount);
    long firstArc = 3 * COUNT_BITS + labelCount * Character.SIZE;
    long firstRarity = firstArc + arcCount * arcBits;
    BitReader.check(
        labelCount <= Character.MAX_VALUE + 1
            && arcCount < 1 << 30
            && firstRarity + (long) words * RARITY_BITS == size);
    int[] arcs = new int[2 * (int) arcCount];
    for (int i = 0; i < arcs.length / 2; i++) {
      long arc = bits.field(firstArc + (long) i * arcBits, arcBits);
      long label = arc & ((1 << labelBits) - 1);
      BitReader.check(label < labelCount);
      arcs[2 * i] =
          WordGraph.head(
              (char) bits.field(3 * COUNT_BITS + label * Character.SIZE, Character.SIZE),
              ((arc >>> labelBits) & 1) != 0);
      arcs[2 * i + 1] = (int) (arc >>> (labelBits + 1));
    }
    byte[] rarities = new byte[words];
    for (int word = 0; word < words; word++) {
      rarities[word] = (byte) bits.field(firstRarity + (long) word * RARITY_BITS, RARITY_BITS);
    }
    return new WordGraph(arcs, (int) bits.field(2 * COUNT_BITS, COUNT_BITS), rarities);
  }

  private static int width(long largest) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.max(1, largest));
  }
}

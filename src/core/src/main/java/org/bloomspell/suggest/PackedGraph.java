package org.bloomspell.suggest;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.PrefixCode;

/**
 * A word graph in Huffman codes. Most arcs lead to a node that was finished just before, which
 * takes no number. A node that many arcs share is numbered among the few that are as popular.
 */
final class PackedGraph {
  /**
   * How an arc gives its target: the end of an entry, the newest unclaimed node, or a tier from 2
   * up.
   */
  private static final int TO_LEAF = 0;

  private static final int TO_NEWEST = 1;
  private static final int WAYS = 32;

  private PackedGraph() {}

  /** Writes the arcs. */
  static void writeStructure(WordGraph graph, BitWriter out) {
    int[] labels = graph.labels().stream().toArray();
    out.writeNumber(graph.arcCount());
    out.writeNumber(graph.root());
    out.writeNumber(labels.length);
    for (int i = 0, next = 0; i < labels.length; next = labels[i++] + 1) {
      out.writeNumber(labels[i] - next);
    }
    int[] tiers = new int[graph.arcCount() + 1];
    int[] ways = ways(graph, tiers);
    IntUnaryOperator symbol =
        arc ->
            (2 * Arrays.binarySearch(labels, graph.label(arc)) + (graph.isLast(arc) ? 1 : 0)) * WAYS
                + ways[arc];
    PrefixCode arcCode = PrefixCode.write(IntStream.range(0, ways.length).map(symbol), out);
    PrefixCode tierCode =
        PrefixCode.write(
            IntStream.range(0, ways.length)
                .filter(arc -> arc == 0 || graph.isLast(arc - 1))
                .map(arc -> tiers[arc + 1]),
            out);
    int[] tierSizes = new int[WAYS];
    int[] placeInTier = new int[tiers.length];
    for (int arc = 0, node = 1; arc < ways.length; arc++) {
      arcCode.encode(symbol.applyAsInt(arc), out);
      if (ways[arc] > TO_NEWEST) {
        out.write(placeInTier[graph.target(arc)], placeBits(tierSizes[ways[arc]]));
      }
      if (graph.isLast(arc)) {
        tierCode.encode(tiers[node], out);
        placeInTier[node] = tierSizes[tiers[node]]++;
        node = arc + 2;
      }
    }
  }

  /**
   * Returns how each arc gives its target, and fills in each node's tier, or 0 if it needs no
   * number.
   */
  private static int[] ways(WordGraph graph, int[] tiers) {
    int[] ways = new int[graph.arcCount()];
    int[] unclaimed = new int[ways.length + 1];
    int top = 0;
    for (int last = 0, first = 0; last < ways.length; last++) {
      if (graph.isLast(last)) {
        for (int arc = last; arc >= first; arc--) {
          if (top > 0 && unclaimed[top - 1] == graph.target(arc)) {
            ways[arc] = TO_NEWEST;
            top--;
          } else {
            tiers[graph.target(arc)]++;
          }
        }
        unclaimed[top++] = first + 1;
        first = last + 1;
      }
    }
    Arrays.setAll(
        tiers,
        node -> tiers[node] == 0 ? 0 : Math.min(WAYS - 1, TO_NEWEST + placeBits(tiers[node] + 1)));
    tiers[WordGraph.LEAF] = TO_LEAF;
    Arrays.setAll(ways, arc -> ways[arc] == TO_NEWEST ? TO_NEWEST : tiers[graph.target(arc)]);
    return ways;
  }

  private static int placeBits(int places) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(places - 1);
  }

  static void writeRarities(WordGraph graph, BitWriter out) {
    PrefixCode code =
        PrefixCode.write(IntStream.range(0, graph.wordCount()).map(graph::rarity), out);
    for (byte rarity : graph.rarities()) {
      code.encode(rarity, out);
    }
  }

  /** Reads a graph, or throws {@link IllegalArgumentException} if it is not valid. */
  static WordGraph read(Bits bits, long size, int words) {
    BitReader in = new BitReader(bits, size);
    int[] arcs = new int[2 * in.readNumber((int) Math.min(size, 1 << 29))];
    int root = in.readNumber(arcs.length / 2);
    char[] labels = new char[in.readNumber(Character.MAX_VALUE + 1)];
    for (int i = 0, next = 0; i < labels.length; next = labels[i++] + 1) {
      labels[i] = (char) (next + in.readNumber(Character.MAX_VALUE - next));
    }
    ArcReader reader = new ArcReader(in, labels, arcs);
    for (int arc = 0; 2 * arc < arcs.length; ) {
      arc = reader.readNode(arc);
    }
    PrefixCode code = PrefixCode.read(in, WordGraph.RAREST + 1);
    byte[] rarities = new byte[words];
    for (int word = 0; word < words; word++) {
      rarities[word] = (byte) code.decode(in);
    }
    BitReader.check(in.position() == size);
    return new WordGraph(arcs, root, rarities);
  }

  /** Reads a node at a time, so that Java compiles the work after the first few. */
  private static final class ArcReader {
    private static final int UNCLAIMED = TO_NEWEST;

    private final BitReader in;
    private final char[] labels;
    private final int[] arcs;
    private final PrefixCode arcCode;
    private final PrefixCode tierCode;

    /** The nodes of each tier, and the stack of unclaimed ones. */
    private final int[][] nodes = new int[WAYS][16];

    private final int[] sizes = new int[WAYS];

    ArcReader(BitReader in, char[] labels, int[] arcs) {
      this.in = in;
      this.labels = labels;
      this.arcs = arcs;
      arcCode = PrefixCode.read(in, 2 * labels.length * WAYS);
      tierCode = PrefixCode.read(in, WAYS);
    }

    /** Returns the arc after the node's last. */
    int readNode(int first) {
      int end = first;
      for (boolean last = false; !last; end++) {
        BitReader.check(2 * end < arcs.length);
        int symbol = arcCode.decode(in);
        int way = symbol % WAYS;
        last = (symbol & WAYS) != 0;
        arcs[2 * end] = WordGraph.head(labels[symbol / WAYS / 2], last);
        if (way > TO_NEWEST) {
          BitReader.check(sizes[way] > 0);
          int place = in.read(placeBits(sizes[way]));
          BitReader.check(place < sizes[way]);
          arcs[2 * end + 1] = nodes[way][place];
        } else {
          arcs[2 * end + 1] = -way;
        }
      }
      for (int arc = end - 1; arc >= first; arc--) {
        if (arcs[2 * arc + 1] < 0) {
          BitReader.check(sizes[UNCLAIMED] > 0);
          arcs[2 * arc + 1] = nodes[UNCLAIMED][--sizes[UNCLAIMED]];
        }
      }
      add(UNCLAIMED, first + 1);
      int tier = tierCode.decode(in);
      if (tier > TO_NEWEST) {
        add(tier, first + 1);
      }
      return end;
    }

    private void add(int list, int node) {
      if (sizes[list] == nodes[list].length) {
        nodes[list] = Arrays.copyOf(nodes[list], 2 * sizes[list]);
      }
      nodes[list][sizes[list]++] = node;
    }
  }
}

package org.bloomspell.suggest;

import java.io.IOException;
import java.io.OutputStream;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.format.FilterFormatException;
import org.bloomspell.format.internal.Envelope;
import org.bloomspell.format.internal.FormatErrors;
import org.bloomspell.format.internal.Header;

/** Writes a word graph as a section of a dictionary's file, and reads it back. */
public final class WordGraphFile {
  /** A file of a few bytes could claim any number of words, and each takes a byte in memory. */
  private static final int MAX_WORDS = 1 << 28;

  private WordGraphFile() {}

  /** Returns the bytes that the words take, without their rarities. */
  public static long structureBytes(WordGraph graph) {
    BitWriter bits = new BitWriter();
    PackedGraph.writeStructure(graph, bits);
    return (bits.size() + 7) / 8;
  }

  public static void write(WordGraph graph, OutputStream out) throws IOException {
    if (graph.wordCount() > MAX_WORDS) {
      throw new IOException("a word graph holds at most 268 million words; build without one");
    }
    BitWriter bits = new BitWriter();
    PackedGraph.writeStructure(graph, bits);
    PackedGraph.writeRarities(graph, bits);
    Envelope.write(
        new Header(
            Header.WORD_GRAPH,
            Header.PACKED,
            0,
            0,
            bits.size(),
            graph.wordCount(),
            0,
            graph.total(),
            0,
            ""),
        bits.bits(),
        out);
  }

  public static WordGraph read(Envelope section) throws FilterFormatException {
    WordGraph graph = readOwn(section);
    checkStructure(graph);
    return graph;
  }

  /** Reads a graph that ships in the jar, for which the checksum is check enough. */
  public static WordGraph readOwn(Envelope section) throws FilterFormatException {
    Header header = section.header();
    boolean packed = (header.flags() & Header.PACKED) != 0;
    check(
        header.keys()
            <= (packed
                ? Math.min(MAX_WORDS, Runtime.getRuntime().maxMemory() / 2)
                : Integer.MAX_VALUE));
    try {
      Bits bits = section.payload().onHeap();
      WordGraph graph =
          packed
              ? PackedGraph.read(bits, header.bits(), (int) header.keys())
              : FixedWidthGraph.read(bits, header.bits(), (int) header.keys());
      return graph.withTotal(header.targetEpsilon());
    } catch (IllegalArgumentException impossible) {
      throw unsound();
    }
  }

  private static FilterFormatException unsound() {
    return FormatErrors.corrupt("its word graph is impossible");
  }

  /** Makes sure that the graph has no cycle, no endless word, and just the words it claims. */
  private static void checkStructure(WordGraph graph) throws FilterFormatException {
    int[] words = new int[graph.arcCount() + 1];
    int[] depths = new int[graph.arcCount() + 1];
    words[WordGraph.LEAF] = 1;
    int node = 1;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int target = graph.target(arc);
      check(
          target < node
              && words[target] > 0
              && (arc == node - 1 || graph.label(arc) > graph.label(arc - 1)));
      words[node] += words[target];
      depths[node] = Math.max(depths[node], depths[target] + 1);
      check(words[node] >= 0 && words[node] <= graph.wordCount() && depths[node] <= Entry.LONGEST);
      node = graph.isLast(arc) ? arc + 2 : node;
    }
    int root = graph.root();
    check(
        node == words.length
            && root >= 0
            && root < words.length
            && (root == WordGraph.LEAF ? 0 : words[root]) == graph.wordCount());
  }

  private static void check(boolean sound) throws FilterFormatException {
    if (!sound) {
      throw unsound();
    }
  }
}

package org.bloomspell.suggest;

import org.jspecify.annotations.Nullable;

/**
 * Numbers a graph's words in order, so that the most common beneath any prefix is found quickly.
 */
final class Ranks {
  private static final int BLOCK = 32;

  private static final int RECENT = 1 << 14;

  private record Spelled(int rank, String word) {}

  /** The same few words are found again and again. Threads that race only repeat some work. */
  private final @Nullable Spelled[] recent = new Spelled[RECENT];

  private final WordGraph graph;

  /** The words beneath each node. */
  private final int[] counts;

  /** The least rarity of each block of words, then of each block of blocks. */
  private final byte[] blocks;

  private final byte[] spans;

  Ranks(WordGraph graph) {
    this.graph = graph;
    counts = new int[graph.arcCount() + 1];
    counts[WordGraph.LEAF] = 1;
    int node = 1;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      counts[node] += counts[graph.target(arc)];
      node = graph.isLast(arc) ? arc + 2 : node;
    }
    blocks = minima(graph.rarities());
    spans = minima(blocks);
  }

  private static byte[] minima(byte[] values) {
    byte[] least = new byte[values.length / BLOCK];
    for (int i = 0; i < least.length; i++) {
      least[i] = (byte) least(values, i * BLOCK, (i + 1) * BLOCK);
    }
    return least;
  }

  private static int least(byte[] values, int from, int to) {
    int least = WordGraph.RAREST;
    for (int i = from; i < to; i++) {
      least = Math.min(least, values[i]);
    }
    return least;
  }

  WordGraph graph() {
    return graph;
  }

  int wordsBeneath(int node) {
    return counts[node];
  }

  /** Returns the rarity of the most common word in a range of ranks. */
  int commonest(int from, int to) {
    return commonest(0, from, to);
  }

  private int commonest(int level, int from, int to) {
    byte[] values = level == 0 ? graph.rarities() : level == 1 ? blocks : spans;
    int first = (from + BLOCK - 1) / BLOCK;
    int last = to / BLOCK;
    if (level == 2 || first >= last) {
      return least(values, from, to);
    }
    int edges = Math.min(least(values, from, first * BLOCK), least(values, last * BLOCK, to));
    return Math.min(edges, commonest(level + 1, first, last));
  }

  String word(int rank) {
    Spelled known = recent[rank & (RECENT - 1)];
    if (known == null || known.rank() != rank) {
      known = new Spelled(rank, spell(rank));
      recent[rank & (RECENT - 1)] = known;
    }
    return known.word();
  }

  private String spell(int rank) {
    StringBuilder entry = new StringBuilder();
    int left = rank;
    int node = graph.root();
    while (node != WordGraph.LEAF) {
      int arc = node - 1;
      while (left >= counts[graph.target(arc)]) {
        left -= counts[graph.target(arc++)];
      }
      entry.append(graph.label(arc));
      node = graph.target(arc);
    }
    return Entry.word(entry);
  }
}

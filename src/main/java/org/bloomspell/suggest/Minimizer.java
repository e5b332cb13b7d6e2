package org.bloomspell.suggest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Builds a graph from sorted entries, storing each distinct set of endings once. */
final class Minimizer {
  private final String[] entries;
  private final Map<String, Integer> nodes = new HashMap<>();
  private long[] arcs = new long[1024];
  private int arcCount;

  private Minimizer(String[] entries) {
    this.entries = entries;
  }

  static WordGraph minimize(String[] sortedEntries, byte[] rarities) {
    Minimizer minimizer = new Minimizer(sortedEntries);
    int root =
        sortedEntries.length == 0 ? WordGraph.LEAF : minimizer.node(0, sortedEntries.length, 0);
    return new WordGraph(Arrays.copyOf(minimizer.arcs, minimizer.arcCount), root, rarities);
  }

  /** Returns the node for entries that share their first {@code depth} characters. */
  private int node(int from, int to, int depth) {
    if (entries[from].length() == depth) {
      return WordGraph.LEAF;
    }
    StringBuilder key = new StringBuilder();
    int start = from;
    while (start < to) {
      char label = entries[start].charAt(depth);
      int end = start + 1;
      while (end < to && entries[end].charAt(depth) == label) {
        end++;
      }
      int target = node(start, end, depth + 1);
      key.append(label).append((char) (target >>> 16)).append((char) target);
      start = end;
    }
    return nodes.computeIfAbsent(key.toString(), this::append);
  }

  private int append(String key) {
    int node = arcCount + 1;
    for (int i = 0; i < key.length(); i += 3) {
      if (arcCount == arcs.length) {
        arcs = Arrays.copyOf(arcs, 2 * arcCount);
      }
      arcs[arcCount++] =
          WordGraph.arc(
              key.charAt(i), (key.charAt(i + 1) << 16) | key.charAt(i + 2), i + 3 == key.length());
    }
    return node;
  }
}

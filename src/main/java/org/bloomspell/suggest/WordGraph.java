package org.bloomspell.suggest;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An exact, minimal acyclic graph of words, with a rarity class for each in alphabetical order. A
 * node is a run of arcs, and is numbered by its first arc's index plus one.
 */
public final class WordGraph {
  static final int LEAF = 0;
  static final int CLASSES_A_NAT = 4;
  static final int RAREST = 127;

  private final long[] arcs;
  private final int root;
  private final byte[] rarities;

  WordGraph(long[] arcs, int root, byte[] rarities) {
    this.arcs = arcs;
    this.root = root;
    this.rarities = rarities;
  }

  static long arc(char label, int target, boolean last) {
    return ((long) target << 32) | (last ? 1 << 16 : 0) | label;
  }

  char label(int arc) {
    return (char) arcs[arc];
  }

  int target(int arc) {
    return (int) (arcs[arc] >>> 32);
  }

  boolean isLast(int arc) {
    return (arcs[arc] & (1 << 16)) != 0;
  }

  int arcCount() {
    return arcs.length;
  }

  int root() {
    return root;
  }

  public int wordCount() {
    return rarities.length;
  }

  int rarity(int word) {
    return rarities[word];
  }

  public List<String> words() {
    return entries().keySet().stream().map(Entry::word).toList();
  }

  /** Returns a graph with some words added and some removed. */
  public WordGraph edited(Collection<String> added, Collection<String> removed) {
    SortedMap<String, Integer> entries = entries();
    added.stream()
        .filter(Entry::fits)
        .forEach(word -> entries.putIfAbsent(Entry.of(word), WordGraphBuilder.UNKNOWN_RARITY));
    removed.stream().filter(Entry::fits).forEach(word -> entries.remove(Entry.of(word)));
    return of(entries);
  }

  /** Returns the words of both graphs, each as common as either has it. */
  public WordGraph union(WordGraph other) {
    SortedMap<String, Integer> entries = entries();
    other.entries().forEach((entry, rarity) -> entries.merge(entry, rarity, Math::min));
    return of(entries);
  }

  private static WordGraph of(SortedMap<String, Integer> entries) {
    byte[] classes = new byte[entries.size()];
    int index = 0;
    for (int rarity : entries.values()) {
      classes[index++] = (byte) rarity;
    }
    return Minimizer.minimize(entries.keySet().toArray(new String[0]), classes);
  }

  private SortedMap<String, Integer> entries() {
    SortedMap<String, Integer> entries = new TreeMap<>();
    if (root != LEAF) {
      collect(root, "", entries);
    }
    return entries;
  }

  private void collect(int node, String prefix, SortedMap<String, Integer> entries) {
    if (node == LEAF) {
      entries.put(prefix, rarity(entries.size()));
      return;
    }
    int arc = node - 1;
    do {
      collect(target(arc), prefix + label(arc), entries);
    } while (!isLast(arc++));
  }
}

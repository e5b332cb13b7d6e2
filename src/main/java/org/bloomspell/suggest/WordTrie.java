package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * A word graph unfolded for searching. In a tree each node has one prefix, so it can carry the
 * rarity of the commonest word beneath it, which a shared node cannot. Costs 12 bytes a node.
 */
public final class WordTrie {
  /** Its only child is {@link #ROOT}, by the label {@link #START}. */
  static final int ORIGIN = 0;

  static final int ROOT = 1;
  static final char START = 4;
  static final int NONE = -1;

  private static final long LAST = 1L << 24;

  /** First child (0 for none), rule symbol, a flag on the last of siblings, rarity and label. */
  private long[] nodes = new long[1024];

  private int[] parents = new int[nodes.length];
  private int size = 2;
  private int wordsSeen;

  public WordTrie(WordGraph graph) {
    if (graph.wordCount() > 0) {
      unfold(graph, graph.root(), ROOT, START | ((long) EditRules.symbol(START) << 25) | LAST);
      nodes[ORIGIN] = ((long) ROOT << 32) | ((long) rarity(ROOT) << 16);
    }
    nodes = Arrays.copyOf(nodes, size);
    parents = Arrays.copyOf(parents, size);
  }

  private void unfold(WordGraph graph, int source, int node, long labelAndFlag) {
    if (source == WordGraph.LEAF) {
      nodes[node] = ((long) graph.rarity(wordsSeen++) << 16) | labelAndFlag;
      return;
    }
    int count = 1;
    while (!graph.isLast(source + count - 2)) {
      count++;
    }
    int first = size;
    size += count;
    if (size > nodes.length) {
      nodes = Arrays.copyOf(nodes, size + size / 2);
      parents = Arrays.copyOf(parents, nodes.length);
    }
    int best = WordGraph.RAREST;
    for (int i = 0; i < count; i++) {
      int arc = source - 1 + i;
      parents[first + i] = node;
      unfold(
          graph,
          graph.target(arc),
          first + i,
          graph.label(arc)
              | ((long) EditRules.symbol(graph.label(arc)) << 25)
              | (graph.isLast(arc) ? LAST : 0));
      best = Math.min(best, rarity(first + i));
    }
    nodes[node] = ((long) first << 32) | ((long) best << 16) | labelAndFlag;
  }

  /** Returns the first child, or 0 if there is none. */
  int first(int node) {
    return (int) (nodes[node] >>> 32);
  }

  /** Returns the next sibling, or 0 if there is none. */
  int next(int node) {
    return (nodes[node] & LAST) == 0 ? node + 1 : 0;
  }

  char label(int node) {
    return (char) nodes[node];
  }

  int symbol(int node) {
    return (int) (nodes[node] >>> 25) & 31;
  }

  int rarity(int node) {
    return (int) (nodes[node] >>> 16) & 0xFF;
  }

  int child(int node, char label) {
    for (int child = node == NONE ? 0 : first(node); child != 0; child = next(child)) {
      if (label(child) == label) {
        return child;
      }
    }
    return NONE;
  }

  private int find(String folded) {
    int node = ROOT;
    for (int i = 0; i < folded.length() && node != NONE; i++) {
      node = child(node, folded.charAt(i));
    }
    return node;
  }

  /** Returns the commonest word that has these letters in any case, costed by its rarity. */
  public @Nullable Candidate lookup(String word) {
    int node = find(Entry.fold(word));
    int best = NONE;
    for (int child = node == NONE ? 0 : first(node);
        child != 0 && Entry.isMark(label(child));
        child = next(child)) {
      best = best == NONE || rarity(child) < rarity(best) ? child : best;
    }
    return best == NONE ? null : commonest(best, 1).get(0);
  }

  /** Returns the commonest words that begin with some letters, in any case. */
  public List<Candidate> complete(String prefix, int limit) {
    int node = find(Entry.fold(prefix));
    return node == NONE || wordsSeen == 0 ? List.of() : commonest(node, limit);
  }

  /** Returns the commonest words at or beneath a node, costed by their rarity. */
  List<Candidate> commonest(int top, int limit) {
    if (first(top) == 0) {
      return List.of(candidate(top));
    }
    List<Candidate> words = new ArrayList<>();
    // Among equals the deepest goes first, or a list without counts would be searched whole.
    PriorityQueue<Integer> open =
        new PriorityQueue<>(
            Comparator.comparingInt(this::rarity)
                .thenComparing(node -> -parents[node])
                .thenComparing(node -> node));
    open.add(top);
    while (!open.isEmpty() && words.size() < limit) {
      int node = open.remove();
      if (first(node) == 0) {
        words.add(candidate(node));
      }
      for (int child = first(node); child != 0; child = next(child)) {
        open.add(child);
      }
    }
    return words;
  }

  private Candidate candidate(int leaf) {
    int depth = 0;
    for (int node = leaf; node != ROOT; node = parents[node]) {
      depth++;
    }
    char[] entry = new char[depth];
    for (int node = leaf; node != ROOT; node = parents[node]) {
      entry[--depth] = label(node);
    }
    return new Candidate(Entry.word(new String(entry)), rarity(leaf) * Costs.A_RARITY_CLASS);
  }
}

package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A word graph, unfolded as far as searches have gone. In a tree each node has one prefix, so it
 * can carry the rarity of the most common word beneath it, which a shared node cannot. The words
 * that differ only in case end in one leaf. For one thread.
 */
final class WordTrie {
  /** Its only child is the root, by the label {@link #START}. */
  static final int ORIGIN = 0;

  static final char START = 4;
  static final char END = Entry.LOWER;
  static final int NONE = -1;

  /** A node is four numbers, side by side for the cache's sake. */
  private static final int STRIDE = 4;

  /** The first child: 0 for none, or the graph's node negated until it is unfolded. */
  private static final int FIRST = 1;

  /**
   * Two numbers with a bit for each of the rules' symbols that a child has, those children coming
   * first and in that order. A leaf has its number of words here.
   */
  private static final int SYMBOLS = 2;

  private static final int ROOT = STRIDE;
  private static final int LAST = 1 << 24;
  private static final int DEPTH_SHIFT = 25;

  private final Ranks ranks;
  private final EditRules rules;

  /** A node starts with its label, its rarity, a flag on the last of siblings, and its depth. */
  private int[] nodes = new int[512];

  /** The rank of the first word beneath each node. */
  private int[] firstWords = new int[nodes.length / STRIDE];

  private int size = 2 * STRIDE;

  WordTrie(Ranks ranks, EditRules rules) {
    this.ranks = ranks;
    this.rules = rules;
    int words = ranks.graph().wordCount();
    set(ORIGIN, words == 0 ? 0 : ROOT, START, 0, words);
    set(ROOT, -ranks.graph().root(), START, 0, words);
    nodes[ORIGIN + SYMBOLS + (rules.symbol(START) >>> 5)] =
        words == 0 ? 0 : 1 << rules.symbol(START);
    nodes[ROOT] |= LAST;
  }

  int nodeCount() {
    return size / STRIDE;
  }

  private void set(int node, int first, char label, int fromRank, int toRank) {
    nodes[node] = (ranks.commonest(fromRank, toRank) << 16) | label;
    nodes[node + FIRST] = first;
    nodes[node + SYMBOLS] = first == 0 ? toRank - fromRank : 0;
    firstWords[node / STRIDE] = fromRank;
  }

  private int unfold(int node, int source) {
    WordGraph graph = ranks.graph();

    int others = 0;
    int arc = source - 1;
    do {
      int symbol = rules.symbol(graph.label(arc));
      nodes[node + SYMBOLS + (symbol >>> 5)] |= symbol == EditRules.OTHER ? 0 : 1 << symbol;
      others += symbol == EditRules.OTHER ? 1 : 0;
    } while (!graph.isLast(arc++));
    int first = size;
    nodes[node + FIRST] = first;
    int other =
        first + STRIDE * (Integer.bitCount(symbols(node, 0)) + Integer.bitCount(symbols(node, 1)));
    size = other + STRIDE * others;
    if (size > nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      firstWords = Arrays.copyOf(firstWords, nodes.length / STRIDE);
    }
    int start = firstWords[node / STRIDE];
    int rank = start;
    for (int each = source - 1; each < arc; each++) {
      char label = graph.label(each);
      int symbol = rules.symbol(label);
      int child = symbol == EditRules.OTHER ? other : childAt(node, symbol >>> 5, 1 << symbol);
      other += symbol == EditRules.OTHER ? STRIDE : 0;
      int end = rank + ranks.wordsBeneath(graph.target(each));
      if (Entry.isMark(label)) {
        set(child, 0, END, start, end);
      } else {
        set(child, -graph.target(each), label, rank, end);
      }
      nodes[child] |= (depth(node) + 1) << DEPTH_SHIFT;
      rank = end;
    }
    nodes[size - STRIDE] |= LAST;

    return first;
  }

  /** Returns the first child, or 0 if there is none. */
  int first(int node) {
    int first = nodes[node + FIRST];
    return first >= 0 ? first : unfold(node, -first);
  }

  /** Returns the next sibling, or 0 if there is none. */
  int next(int node) {
    return (nodes[node] & LAST) == 0 ? node + STRIDE : 0;
  }

  /** Returns a bit for each of 32 symbols that a child has, once {@link #first} gave a child. */
  int symbols(int node, int half) {
    return nodes[node + SYMBOLS + half];
  }

  /**
   * Returns the child that has the symbol of one bit, in the lower or the upper half of the mask.
   */
  int childAt(int node, int half, int bit) {
    int earlier = half == 0 ? 0 : Integer.bitCount(nodes[node + SYMBOLS]);
    return nodes[node + FIRST]
        + STRIDE * (earlier + Integer.bitCount(nodes[node + SYMBOLS + half] & (bit - 1)));
  }

  private int depth(int node) {
    return nodes[node] >>> DEPTH_SHIFT;
  }

  /** Returns the letters that lead to a node that is no leaf, in lower case. */
  String prefix(int node) {
    return Entry.fold(ranks.word(firstWords[node / STRIDE]).substring(0, depth(node)));
  }

  char label(int node) {
    return (char) nodes[node];
  }

  int rarity(int node) {
    return (nodes[node] >>> 16) & 0xFF;
  }

  int child(int node, char label) {
    int child = node == NONE ? 0 : first(node);
    int symbol = rules.symbol(label);
    if (child != 0 && symbol != EditRules.OTHER) {
      return (symbols(node, symbol >>> 5) & (1 << symbol)) == 0
          ? NONE
          : childAt(node, symbol >>> 5, 1 << symbol);
    }
    while (child != 0 && label(child) != label) {
      child = next(child);
    }
    return child == 0 ? NONE : child;
  }

  private int find(String text, int from, int to) {
    int node = ROOT;
    for (int i = from; i < to && node != NONE; i++) {
      node = child(node, Character.toLowerCase(text.charAt(i)));
    }
    return node;
  }

  /** Returns the leaf of the words that have some letters in any case, or NONE. */
  int leaf(String text, int from, int to) {
    return child(find(text, from, to), END);
  }

  /** Returns the most common words that begin with some letters, in any case. */
  List<Candidate> complete(String prefix, int limit) {
    int start = find(prefix, 0, prefix.length());
    List<Candidate> words = new ArrayList<>();
    // Among equals the earliest goes first, or a list without counts would be searched whole.
    PriorityQueue<Integer> open =
        new PriorityQueue<>(
            Comparator.comparingInt(this::rarity).thenComparing(node -> firstWords[node / STRIDE]));
    if (start != NONE && first(ROOT) != 0) {
      open.add(start);
    }
    while (!open.isEmpty() && words.size() < limit) {
      int node = open.remove();
      if (first(node) == 0) {
        words.addAll(words(node, 0));
      }
      for (int child = first(node); child != 0; child = next(child)) {
        open.add(child);
      }
    }
    return words;
  }

  /** Returns the words of a leaf, the most common first, costed by their rarity and some edits. */
  List<Candidate> words(int leaf, int edits) {
    List<Candidate> words = new ArrayList<>(2);
    for (int i = 0; i < nodes[leaf + SYMBOLS]; i++) {
      int rank = firstWords[leaf / STRIDE] + i;
      Candidate word =
          new Candidate(
              ranks.word(rank), ranks.graph().rarity(rank) * Costs.A_RARITY_CLASS + edits, edits);
      words.add(words.isEmpty() || words.get(0).cost() <= word.cost() ? words.size() : 0, word);
    }
    return words;
  }
}

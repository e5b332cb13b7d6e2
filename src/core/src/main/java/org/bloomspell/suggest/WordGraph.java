package org.bloomspell.suggest;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An exact, minimal acyclic graph of words, with a rarity class for each in alphabetical order. A
 * node is a run of arcs, and is numbered by its first arc's index plus one.
 */
public final class WordGraph {
  static final int LEAF = 0;
  static final int CLASSES_A_NAT = 4;
  static final int RAREST = 127;
  private static final int FREQUENCIES_SPAN = 5 * CLASSES_A_NAT;

  /** Two numbers an arc: its label with a flag on a node's last, and its target. */
  private final int[] arcs;

  private final int root;
  private final byte[] rarities;

  private @Nullable Ranks ranks;

  /** The sum of the counts that the classes came from, or 0 if that is not known. */
  private double total;

  WordGraph(int[] arcs, int root, byte[] rarities) {
    this.arcs = arcs;
    this.root = root;
    this.rarities = rarities;
  }

  static int head(char label, boolean last) {
    return (last ? 1 << 16 : 0) | label;
  }

  /** Packs an arc's two numbers into one, for a graph that is being built. */
  static long arc(char label, int target, boolean last) {
    return ((long) target << 32) | head(label, last);
  }

  static int[] unpack(long[] packed) {
    int[] arcs = new int[2 * packed.length];
    for (int i = 0; i < packed.length; i++) {
      arcs[2 * i] = (int) packed[i];
      arcs[2 * i + 1] = (int) (packed[i] >>> 32);
    }
    return arcs;
  }

  char label(int arc) {
    return (char) arcs[2 * arc];
  }

  int target(int arc) {
    return arcs[2 * arc + 1];
  }

  boolean isLast(int arc) {
    return arcs[2 * arc] >>> 16 != 0;
  }

  static boolean endsNode(long arc) {
    return (arc & (1 << 16)) != 0;
  }

  /** Returns the characters that the words are made of, in lower case and as written. */
  public BitSet labels() {
    BitSet used = new BitSet();
    for (int arc = 0; arc < arcCount(); arc++) {
      used.set(label(arc));
    }
    return used;
  }

  synchronized Ranks ranks() {
    if (ranks == null) {
      ranks = new Ranks(this);
    }
    return ranks;
  }

  int arcCount() {
    return arcs.length / 2;
  }

  int root() {
    return root;
  }

  public int wordCount() {
    return rarities.length;
  }

  /** Returns the classes themselves, not a copy. */
  byte[] rarities() {
    return rarities;
  }

  int rarity(int word) {
    return rarities[word];
  }

  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (Cursor at = new Cursor(this); at.entry != null; at.advance()) {
      words.add(Entry.word(at.entry));
    }
    return words;
  }

  /** Returns an evenly spread sample of at most about {@code most} words. */
  public List<String> sample(int most) {
    List<String> words = new ArrayList<>();
    for (int rank = 0; rank < wordCount(); rank += 1 + wordCount() / most) {
      words.add(ranks().word(rank));
    }
    return words;
  }

  /** Returns whether its classes came from counts in text, which span many nats. */
  public boolean hasFrequencies() {
    int least = RAREST;
    int most = 0;
    for (byte rarity : rarities) {
      least = Math.min(least, rarity);
      most = Math.max(most, rarity);
    }
    return most - least >= FREQUENCIES_SPAN;
  }

  /** Returns whether it has a word, in exactly that case or else in any. */
  public boolean contains(String word, boolean anyCase) {
    int node = Entry.fits(word) ? follow(root, anyCase ? Entry.fold(word) : Entry.of(word), 0) : -1;
    return node == LEAF ? !anyCase : anyCase && endsWord(node);
  }

  /** Returns whether some word starts with some letters, which are in lower case. */
  public boolean hasPrefix(String letters) {
    return follow(root, letters, 0) > LEAF;
  }

  /** Returns whether some word ends in some letters, in any case. It reads the whole graph. */
  public boolean hasEnding(String ending) {
    String letters = Entry.fold(ending);
    for (int arc = 0; arc < arcCount(); arc++) {
      if (label(arc) == letters.charAt(0) && endsWord(follow(target(arc), letters, 1))) {
        return true;
      }
    }
    return false;
  }

  private boolean endsWord(int node) {
    return node > LEAF && Entry.isMark(label(node - 1));
  }

  /** Returns the node that the rest of a text leads to, or −1. */
  private int follow(int start, String text, int from) {
    int node = start;
    for (int at = from; at < text.length() && node >= 0; at++) {
      int arc = node - 1;
      while (arc >= 0 && label(arc) != text.charAt(at)) {
        arc = isLast(arc) ? -1 : arc + 1;
      }
      node = arc < 0 ? -1 : target(arc);
    }
    return node;
  }

  double total() {
    return total;
  }

  WordGraph withTotal(double sum) {
    total = sum;
    return this;
  }

  /**
   * Gives each word with its count, as near as its class tells. Without a total, the rarest counts
   * 1.
   */
  void forEachCount(ObjDoubleConsumer<String> action) {
    IntSummaryStatistics classes =
        IntStream.range(0, wordCount()).map(this::rarity).summaryStatistics();
    double sum =
        total > 0
            ? total
            : classes.getMin() == classes.getMax()
                ? 0
                : StrictMath.exp((double) classes.getMax() / CLASSES_A_NAT);
    for (Cursor at = new Cursor(this); at.entry != null; at.advance()) {
      action.accept(
          Entry.word(at.entry), sum * StrictMath.exp((double) -rarity(at.rank) / CLASSES_A_NAT));
    }
  }

  /** Returns whether two graphs have the same words, each as common in one as in the other. */
  public boolean hasSameWords(WordGraph other) {
    Cursor ours = new Cursor(this);
    Cursor theirs = new Cursor(other);
    while (ours.entry != null && ours.entry.equals(theirs.entry)) {
      ours.advance();
      theirs.advance();
    }
    return ours.entry == null && Arrays.equals(rarities, other.rarities);
  }

  /** Returns a graph with more words. Their counts, which are 0 where unknown, add to its own. */
  public WordGraph with(Map<String, Double> counts) {
    WordGraphBuilder more = new WordGraphBuilder();
    counts.forEach(more::add);
    if (counts.values().stream().allMatch(count -> count <= (total > 0 ? 0 : 1))) {
      return merged(more.build(), Set.of(), true).withTotal(total);
    }
    forEachCount(more::add);
    return more.build();
  }

  public WordGraph without(Collection<String> removed) {
    return merged(
            new WordGraphBuilder().build(),
            removed.stream().map(Entry::of).collect(Collectors.toSet()),
            true)
        .withTotal(total);
  }

  /** Returns the words of both graphs, each as common as either has it. */
  public WordGraph union(WordGraph other) {
    return merged(other, Set.of(), false).withTotal(Math.max(total, other.total));
  }

  private WordGraph merged(WordGraph other, Set<String> leftOut, boolean keepOwnRarity) {
    Minimizer minimizer = new Minimizer();
    Cursor ours = new Cursor(this);
    Cursor theirs = new Cursor(other);
    String previous = "";
    while (ours.entry != null || theirs.entry != null) {
      Cursor next =
          theirs.entry == null || (ours.entry != null && ours.entry.compareTo(theirs.entry) <= 0)
              ? ours
              : theirs;
      String entry = requireNonNull(next.entry);
      if (!leftOut.contains(entry) && !(keepOwnRarity && entry.equals(previous))) {
        minimizer.add(entry.toCharArray(), entry.length(), next.graph.rarity(next.rank));
      }
      previous = entry;
      next.advance();
    }
    return minimizer.finish();
  }

  /** Steps through a graph's entries in order. */
  private static final class Cursor {
    final WordGraph graph;
    @Nullable String entry;
    int rank;
    private final int[] path = new int[Entry.LONGEST];
    private final char[] labels = new char[Entry.LONGEST];
    private int depth;

    Cursor(WordGraph graph) {
      this.graph = graph;
      descend(graph.root - 1);
    }

    void advance() {
      while (depth > 0 && graph.isLast(path[depth - 1])) {
        depth--;
      }
      rank++;
      descend(depth == 0 ? -1 : path[--depth] + 1);
    }

    private void descend(int first) {
      for (int arc = first; arc >= 0; arc = graph.target(arc) - 1) {
        labels[depth] = graph.label(arc);
        path[depth++] = arc;
      }
      entry = first < 0 ? null : new String(labels, 0, depth);
    }
  }
}

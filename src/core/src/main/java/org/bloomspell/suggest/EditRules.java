package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A language's typing errors: substring edits and their costs, in a trie. It holds first what was
 * typed, then {@link #THEN}, then what was meant. A node's children are a bit mask over the
 * symbols.
 */
public final class EditRules {
  static final int ROOT = 0;
  static final int NONE = -1;
  static final int NO_RULE = 1 << 15;
  static final int LONGEST_TYPED = 5;
  static final int MAX_SYMBOLS = 62;

  private static final int STRIDE = 4;
  private static final int THEN = 62;

  /** The symbol of a character that no rule mentions. */
  static final int OTHER = 63;

  /** One edit. Either side may begin with ^ and end with $, for the edges of the word. */
  record Rule(String typed, String meant, int cost) {}

  private final String alphabet;
  private final byte[] symbols;

  /**
   * Four numbers a node, side by side for the cache's sake: the two halves of its mask, its costs
   * and its first child. None is a {@code long}, which is slow once compiled to JavaScript.
   */
  private final int[] nodes;

  private final boolean english;
  private final EditCosts editCosts;
  private final Keyboard keyboard;
  private final boolean splits;

  EditRules(
      String alphabet,
      int[] nodes,
      boolean english,
      EditCosts editCosts,
      Keyboard keyboard,
      boolean splits) {
    this.keyboard = keyboard;
    this.editCosts = editCosts;
    this.alphabet = alphabet.replace('^', WordTrie.START).replace('$', Entry.LOWER);
    this.nodes = nodes;
    this.english = english;
    this.splits = splits;
    symbols = new byte[Math.max(0x80, 1 + alphabet.chars().max().orElse(0))];
    for (char c = 0; c < symbols.length; c++) {
      int symbol = this.alphabet.indexOf(Entry.isMark(c) ? Entry.LOWER : c);
      symbols[c] = (byte) (symbol < 0 ? OTHER : symbol);
    }
  }

  /**
   * Returns a language's rules. A list of no known language is taken for English.
   *
   * @param hints the directives of its Hunspell dictionary, if it came from one
   * @param guessing whether to cost them by what was typed, as no graph says which words are likely
   */
  public static EditRules of(Locale language, List<String> hints, boolean guessing) {
    if (language.getLanguage().equals("en")
        || (language.getLanguage().isEmpty() && hints.isEmpty())) {
      return guessing ? EnglishEdits.guesses() : EnglishEdits.rules();
    }
    return HintedEdits.of(language, hints);
  }

  /** Makes the trie of those rules that an alphabet can spell. */
  static int[] compile(String alphabet, List<Rule> rules) {
    SortedMap<String, Integer> keys = new TreeMap<>();
    for (Rule rule : rules) {
      if ((rule.typed() + rule.meant()).chars().allMatch(c -> alphabet.indexOf(c) >= 0)) {
        keys.merge(
            spell(alphabet, rule.typed()) + (char) THEN + spell(alphabet, rule.meant()),
            rule.cost(),
            Math::min);
      }
    }
    List<Integer> nodes = new ArrayList<>(Collections.nCopies(STRIDE, 0));
    build(nodes, ROOT, List.copyOf(keys.entrySet()), 0);
    return nodes.stream().mapToInt(Integer::intValue).toArray();
  }

  private static String spell(String alphabet, String text) {
    StringBuilder key = new StringBuilder();
    text.chars().forEach(c -> key.append((char) alphabet.indexOf(c)));
    return key.toString();
  }

  /** Fills in a node from the keys beneath it, and returns the least of their costs. */
  private static int build(
      List<Integer> nodes, int node, List<Map.Entry<String, Integer>> keys, int depth) {
    boolean ends = !keys.isEmpty() && keys.get(0).getKey().length() == depth;
    int cost = ends ? keys.get(0).getValue() : NO_RULE;
    SortedMap<Character, List<Map.Entry<String, Integer>>> groups = new TreeMap<>();
    for (Map.Entry<String, Integer> key : keys.subList(ends ? 1 : 0, keys.size())) {
      groups.computeIfAbsent(key.getKey().charAt(depth), symbol -> new ArrayList<>()).add(key);
    }
    int first = nodes.size();
    nodes.addAll(Collections.nCopies(STRIDE * groups.size(), 0));
    int floor = cost;
    int child = first;
    for (Map.Entry<Character, List<Map.Entry<String, Integer>>> group : groups.entrySet()) {
      floor = Math.min(floor, build(nodes, child, group.getValue(), depth + 1));
      int half = node + group.getKey() / Integer.SIZE;
      nodes.set(half, nodes.get(half) | (1 << group.getKey()));
      child += STRIDE;
    }
    nodes.set(node + 2, (cost << 16) | floor);
    nodes.set(node + 3, first);
    return floor;
  }

  /** Returns the same rules with other flat costs, and with so much more on each rule. */
  EditRules dearer(EditCosts flat, int more) {
    int[] copy = nodes.clone();
    for (int at = 2; at < copy.length; at += STRIDE) {
      copy[at] += (more << 16) | more;
    }
    return new EditRules(alphabet, copy, english, flat, keyboard, splits);
  }

  boolean isEnglish() {
    return english;
  }

  /** Returns whether two words run together may be offered apart. */
  boolean splits() {
    return splits;
  }

  EditCosts editCosts() {
    return editCosts;
  }

  Keyboard keyboard() {
    return keyboard;
  }

  int symbol(char label) {
    return label < symbols.length ? symbols[label] : OTHER;
  }

  char label(int symbol) {
    return alphabet.charAt(symbol);
  }

  int child(int node, int symbol) {
    int half = symbol >>> 5;
    return (nodes[node + half] & (1 << symbol)) == 0 ? NONE : childAt(node, half, 1 << symbol);
  }

  /**
   * Returns the child that has the symbol of one bit, in the lower or the upper half of the mask.
   */
  int childAt(int node, int half, int bit) {
    int earlier = half == 0 ? 0 : Integer.bitCount(nodes[node]);
    return nodes[node + 3] + STRIDE * (earlier + Integer.bitCount(nodes[node + half] & (bit - 1)));
  }

  /** Returns a bit for each of 32 symbols that leads on from a node. */
  int children(int node, int half) {
    return nodes[node + half];
  }

  /** Returns the cost of the rule that ends here, or {@link #NO_RULE}. */
  int cost(int node) {
    return nodes[node + 2] >>> 16;
  }

  /** Returns the cost of the cheapest rule at or beneath a node. */
  int floor(int node) {
    return (char) nodes[node + 2];
  }

  /** Returns where the rules for a range of typed text start, or NONE. */
  int startFor(String typed, int from, int to) {
    int node = ROOT;
    for (int at = from; at < to && node != NONE; at++) {
      node = child(node, symbol(typed.charAt(at)));
    }
    return node == NONE ? NONE : child(node, THEN);
  }
}

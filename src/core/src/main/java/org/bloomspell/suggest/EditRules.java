package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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
    SortedMap<String, Integer> costs = new TreeMap<>();
    int symbols = 1;
    for (Rule rule : rules) {
      String key = keyOf(rule, alphabet);
      if (key != null) {
        costs.put(key, Math.min(rule.cost(), costs.getOrDefault(key, NO_RULE)));
        symbols += key.length();
      }
    }
    int[] nodes = new int[STRIDE * symbols];
    return Arrays.copyOf(nodes, build(nodes, ROOT, STRIDE, new ArrayList<>(costs.entrySet()), 0));
  }

  private static @Nullable String keyOf(Rule rule, String alphabet) {
    char[] key = (rule.typed() + ' ' + rule.meant()).toCharArray();
    for (int at = 0; at < key.length; at++) {
      int symbol = at == rule.typed().length() ? THEN : alphabet.indexOf(key[at]);
      if (symbol < 0) {
        return null;
      }
      key[at] = (char) symbol;
    }
    return new String(key);
  }

  /**
   * Fills in a node from the sorted keys beneath it. Takes and returns where the free room starts.
   */
  private static int build(
      int[] nodes, int node, int first, List<Map.Entry<String, Integer>> keys, int depth) {
    boolean ends = !keys.isEmpty() && keys.get(0).getKey().length() == depth;
    int cost = ends ? keys.get(0).getValue() : NO_RULE;
    int floor = cost;
    for (int at = ends ? 1 : 0; at < keys.size(); at++) {
      char symbol = keys.get(at).getKey().charAt(depth);
      nodes[node + symbol / Integer.SIZE] |= 1 << symbol;
      floor = Math.min(floor, keys.get(at).getValue());
    }
    nodes[node + 2] = (cost << 16) | floor;
    nodes[node + 3] = first;
    int free = first + STRIDE * (Integer.bitCount(nodes[node]) + Integer.bitCount(nodes[node + 1]));
    for (int from = ends ? 1 : 0, to = from, child = first;
        from < keys.size();
        from = to, child += STRIDE) {
      while (to < keys.size()
          && keys.get(to).getKey().charAt(depth) == keys.get(from).getKey().charAt(depth)) {
        to++;
      }
      free = build(nodes, child, free, keys.subList(from, to), depth + 1);
    }
    return free;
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

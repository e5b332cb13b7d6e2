package org.bloomspell.suggest;

import java.util.Arrays;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Substring edits and their costs, in a trie: first what was typed, then {@link #THEN}, then what
 * was meant. A node's children are a bit mask over 30 symbols.
 */
public final class EditRules {
  static final int ROOT = 0;
  static final int NONE = -1;
  static final int THEN = 29;

  /** The symbol of a character that no rule mentions. */
  static final int OTHER = 31;

  static final int NO_RULE = 1 << 20;
  static final String SYMBOLS = "abcdefghijklmnopqrstuvwxyz'^$";

  private static final EditRules EMPTY = new EditRules(new TreeMap<>());
  private static final byte[] ASCII_SYMBOLS = new byte[0x80];

  static {
    for (char c = 0; c < ASCII_SYMBOLS.length; c++) {
      int symbol =
          SYMBOLS.indexOf(
              Entry.isMark(c) ? '$' : c == WordTrie.START ? '^' : c == '^' || c == '$' ? ' ' : c);
      ASCII_SYMBOLS[c] = (byte) (symbol < 0 ? OTHER : symbol);
    }
  }

  // Four numbers a node, side by side for the cache's sake.
  private static final int MASK = 0;
  private static final int FIRST = 1;
  private static final int COST = 2;
  private static final int FLOOR = 3;
  private static final int STRIDE = 4;

  private int[] nodes = new int[1 << 10];
  private int size = STRIDE;

  private EditRules(SortedMap<String, Integer> rules) {
    String[] keys = rules.keySet().toArray(new String[0]);
    build(
        ROOT,
        keys,
        rules.values().stream().mapToInt(Integer::intValue).toArray(),
        0,
        keys.length,
        0);
  }

  /** Loads the English rules on first use. */
  private static final class English {
    static final EditRules RULES = load(true);
  }

  /** Loads the costs for guessing on first use. */
  private static final class EnglishGuesses {
    static final EditRules RULES = load(false);
  }

  /** Returns the English rules, also where the language is unknown; other languages have none. */
  public static EditRules forLanguage(Locale locale) {
    return mayBeEnglish(locale) ? English.RULES : EMPTY;
  }

  /** Returns rules costed by what was typed, for when no graph can say which words are likely. */
  public static EditRules forGuessing(Locale locale) {
    return mayBeEnglish(locale) ? EnglishGuesses.RULES : EMPTY;
  }

  private static boolean mayBeEnglish(Locale locale) {
    return locale.getLanguage().isEmpty() || locale.getLanguage().equals("en");
  }

  private static EditRules load(boolean givenWord) {
    SortedMap<String, Integer> rules = new TreeMap<>();
    for (String line : ResourceLines.of("english-edits.tsv")) {
      String[] fields = line.split("\t", -1);
      rules.put(key(fields[1], fields[0]), Integer.parseInt(fields[givenWord ? 2 : 3]));
    }
    for (String line : ResourceLines.of("english-sounds.txt")) {
      String[] spellings = line.split(" ", -1);
      for (String meant : spellings) {
        for (String typed : spellings) {
          if (!typed.equals(meant)) {
            rules.merge(
                key(typed, meant),
                givenWord
                    ? Costs.SOUND + Costs.SOUND_A_LETTER * (typed.length() - meant.length())
                    : Costs.SWAP,
                Math::min);
          }
        }
      }
    }
    return new EditRules(rules);
  }

  private static String key(String typed, String meant) {
    char[] key = (typed + ' ' + meant).toCharArray();
    for (int i = 0; i < key.length; i++) {
      key[i] = (char) (key[i] == ' ' ? THEN : SYMBOLS.indexOf(key[i]));
    }
    return new String(key);
  }

  private void build(int node, String[] keys, int[] costs, int from, int to, int depth) {
    boolean ends = from < to && keys[from].length() == depth;
    int start = ends ? from + 1 : from;
    int mask = 0;
    for (int i = start; i < to; i++) {
      mask |= 1 << keys[i].charAt(depth);
    }
    int child = size;
    size += STRIDE * Integer.bitCount(mask);
    nodes = size > nodes.length ? Arrays.copyOf(nodes, 2 * size) : nodes;
    nodes[node + MASK] = mask;
    nodes[node + FIRST] = child;
    nodes[node + COST] = ends ? costs[from] : NO_RULE;
    int floor = nodes[node + COST];
    for (; start < to; child += STRIDE) {
      int end = start + 1;
      while (end < to && keys[end].charAt(depth) == keys[start].charAt(depth)) {
        end++;
      }
      build(child, keys, costs, start, end, depth + 1);
      floor = Math.min(floor, floor(child));
      start = end;
    }
    nodes[node + FLOOR] = floor;
  }

  static int symbol(char label) {
    return label < 0x80 ? ASCII_SYMBOLS[label] : OTHER;
  }

  int child(int node, int symbol) {
    int mask = nodes[node + MASK];
    return ((mask >>> symbol) & 1) == 0
        ? NONE
        : nodes[node + FIRST] + STRIDE * Integer.bitCount(mask & ((1 << symbol) - 1));
  }

  /** Returns a bit for each symbol that leads on from a node. */
  int children(int node) {
    return nodes[node + MASK];
  }

  /** Returns the cost of the rule that ends here, or {@link #NO_RULE}. */
  int cost(int node) {
    return nodes[node + COST];
  }

  /** Returns the cost of the cheapest rule at or beneath a node. */
  int floor(int node) {
    return nodes[node + FLOOR];
  }

  /** Returns, for each length of typed text from a position, where its rules start, or NONE. */
  int[] startsAt(char[] typed, int position) {
    int[] starts = new int[Math.min(6, typed.length - position + 1)];
    int node = ROOT;
    for (int length = 0; length < starts.length; length++) {
      starts[length] = node == NONE ? NONE : child(node, THEN);
      node =
          node == NONE || position + length == typed.length
              ? NONE
              : child(node, symbol(typed[position + length]));
    }
    return starts;
  }
}

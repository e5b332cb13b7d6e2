package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the words that best explain a typo, by a noisy channel after Brill and Moore (2000). It
 * moves along the typed letters, and at each keeps a fixed number of partial words, ranked by their
 * edits plus the most common word they could become by the next letter. The work is capped, so
 * results repeat. For one thread.
 */
final class BeamSearch {
  /** The first letters cost most to search and recur most, so what they led to is remembered. */
  private static final int REMEMBERED_LETTERS = 4;

  private static final int MAX_REMEMBERED = 20_000;

  /** A tree with this many nodes takes 20 MB. */
  private static final int MAX_NODES = 1 << 20;

  /** Once the best partial word has cost this much, no word is near, and the beam narrows. */
  private static final int HOPELESS = 1000;

  private static final int HOPELESS_BEAM = 12;

  /** About the least that a partial word must still pay, if it does not go on as typed. */
  private static final int ANOTHER_EDIT = 350;

  private final WordTrie trie;
  private final EditRules rules;
  private final EditCosts editCosts;
  private final Beam beam = new Beam();
  private final Map<Effort, Map<String, int[]>> remembered = new HashMap<>();

  /** For each number of typed characters, pairs of a score and a node, the best first. */
  private final int[][] kept = new int[Entry.LONGEST_WORD + 3][];

  private String typed = "";

  /** The number of typed characters that a finished word must account for. */
  private int last;

  private int reach;
  private boolean looksAhead;

  /** How many typed characters the partial words in the beam account for. */
  private int done;

  BeamSearch(WordTrie trie, EditRules rules) {
    this.trie = trie;
    this.rules = rules;
    this.editCosts = rules.editCosts();
  }

  WordTrie trie() {
    return trie;
  }

  /** Returns whether it has grown so large that it should give way to a new one. */
  boolean isWornOut() {
    return trie.nodeCount() > MAX_NODES;
  }

  /** Returns the most likely words as the dictionary spells them, the best first. */
  List<Candidate> search(String word, Effort effort) {
    List<Candidate> words = new ArrayList<>();
    int[] best = follow(word, effort, true);
    for (int i = 0; i < best.length; i += 2) {
      words.addAll(trie.words(best[i + 1], edits(best, i)));
    }
    return words;
  }

  /** Returns the cost of the edits for each node that the start of a word most likely leads to. */
  Map<Integer, Integer> searchStart(String start, Effort effort) {
    Map<Integer, Integer> nodes = new LinkedHashMap<>();
    int[] best = follow(start, effort, false);
    for (int i = 0; i < best.length; i += 2) {
      nodes.put(best[i + 1], edits(best, i));
    }
    return nodes;
  }

  private int[] follow(String word, Effort effort, boolean whole) {
    typed = WordTrie.START + Entry.fold(word) + WordTrie.END;
    last = typed.length() - (whole ? 0 : 1);
    reach = effort.reach();
    looksAhead = effort != Effort.TERM && effort != Effort.JARGON;
    int narrow = Math.max(HOPELESS_BEAM, effort.beam() / 4);
    Map<String, int[]> known = remembered.computeIfAbsent(effort, key -> new HashMap<>());
    kept[0] = new int[] {prior(WordTrie.ORIGIN), WordTrie.ORIGIN};
    for (int end = 1; end <= last; end++) {
      String prefix = end <= REMEMBERED_LETTERS && end < last ? typed.substring(0, end + 1) : null;
      int[] found = prefix == null ? null : known.get(prefix);
      if (found == null) {
        int capacity = end == last ? effort.pool() : effort.beam();
        boolean hopeless = kept[end - 1].length > 0 && edits(kept[end - 1], 0) > HOPELESS;
        found = accountFor(end, hopeless ? Math.min(capacity, narrow) : capacity, effort.width());
        if (prefix != null && known.size() < MAX_REMEMBERED) {
          known.put(prefix, found);
        }
      }
      kept[end] = found;
    }
    return kept[last];
  }

  /** Matches come first, as they set a limit that refuses most edits at a glance. */
  private int[] accountFor(int end, int capacity, int width) {
    beam.reset(capacity, width);
    done = end;
    int[] previous = kept[end - 1];
    for (int i = 0; i < previous.length; i += 2) {
      offer(trie.child(previous[i + 1], typed.charAt(end - 1)), edits(previous, i));
    }
    for (int start = end - 1; start >= Math.max(0, end - EditRules.LONGEST_TYPED); start--) {
      int rule = rules.startFor(typed, start, end);
      for (int i = 0;
          rule != EditRules.NONE
              && i < kept[start].length
              && admits(kept[start][i], rules.floor(rule));
          i += 2) {
        applyRules(rule, kept[start][i + 1], edits(kept[start], i));
      }
    }
    if (end > 1 && end < typed.length()) {
      changeLetter(typed.charAt(end - 1), typed.charAt(end - 2), kept[end - 1]);
      changePair(typed.charAt(end - 2), typed.charAt(end - 1), kept[end - 2]);
    }
    int[] found = new int[2 * capacity];
    int count = 0;
    int omissions = rules.startFor(typed, end, end);
    for (int place = beam.take(); place >= 0 && count < found.length; place = beam.take()) {
      int node = beam.node(place);
      int score = beam.score(place) - outlook(node) + prior(node);
      int at = count;
      for (; at > 0 && found[at - 2] > score; at -= 2) {
        found[at] = found[at - 2];
        found[at + 1] = found[at - 1];
      }
      found[at] = score;
      found[at + 1] = node;
      count += 2;
      if (end < last) {
        addLetter(score, node, typed.charAt(end - 1), omissions);
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** Looks one letter ahead, so that dead ends do not crowd the beam. */
  private int outlook(int node) {
    if (!looksAhead || done == last) {
      return prior(node);
    }
    int child = trie.child(node, typed.charAt(done));
    int astray = prior(node) + ANOTHER_EDIT;
    return child == WordTrie.NONE ? astray : Math.min(astray, prior(child));
  }

  private int prior(int node) {
    return trie.rarity(node) * Costs.A_RARITY_CLASS;
  }

  private int edits(int[] entries, int index) {
    return entries[index] - prior(entries[index + 1]);
  }

  private boolean admits(int score, int more) {
    return score + more < beam.limit();
  }

  private void offer(int node, int cost) {
    if (node != WordTrie.NONE && cost <= reach && admits(cost, prior(node))) {
      beam.offer(node, cost + outlook(node));
    }
  }

  /** Walks the rules and the words together, as far as the beam's limit allows. */
  private void applyRules(int rule, int node, int cost) {
    int prior = prior(node);
    offer(node, cost + rules.cost(rule));
    if ((rules.children(rule, 0) | rules.children(rule, 1)) == 0 || trie.first(node) == 0) {
      return;
    }
    for (int half = 0; half < 2; half++) {
      for (int left = rules.children(rule, half) & trie.symbols(node, half);
          left != 0;
          left &= left - 1) {
        int bit = left & -left;
        int next = rules.childAt(rule, half, bit);
        int least = cost + rules.floor(next);
        // No child is more common than its parent, so most are rejected without being read.
        if (least <= reach && least + prior < beam.limit()) {
          int child = trie.childAt(node, half, bit);
          if (least + prior(child) < beam.limit()) {
            applyRules(next, child, cost);
          }
        }
      }
    }
  }

  /** Takes a typed letter as one too many, or as another, at a flat cost. */
  private void changeLetter(char letter, char previous, int[] entries) {
    String two = Accents.spelledOut(letter);
    char base = Accents.base(letter);
    for (int i = 0; i < entries.length && admits(entries[i], Costs.ACCENT); i += 2) {
      int node = entries[i + 1];
      int cost = edits(entries, i);
      offer(node, cost + (letter == previous ? editCosts.doubling() : editCosts.insertion()));
      if (!two.isEmpty()) {
        offer(trie.child(trie.child(node, two.charAt(0)), two.charAt(1)), cost + Costs.ACCENT);
      }
      boolean any = admits(entries[i], editCosts.change());
      for (int child = trie.first(node); child != 0; child = trie.next(child)) {
        char label = trie.label(child);
        if ((any || (label | letter) >= 0x80) && label != WordTrie.END && label != letter) {
          offer(child, cost + (Accents.base(label) == base ? Costs.ACCENT : editCosts.change()));
        }
      }
    }
  }

  /** Takes two typed letters as swapped, or as spelling out one such as ß. */
  private void changePair(char left, char right, int[] entries) {
    String joined = Accents.joined(left, right);
    for (int i = 0;
        i < entries.length
            && admits(entries[i], joined.isEmpty() ? editCosts.swap() : Costs.ACCENT);
        i += 2) {
      int node = entries[i + 1];
      offer(trie.child(trie.child(node, right), left), edits(entries, i) + editCosts.swap());
      for (int each = 0; each < joined.length(); each++) {
        offer(trie.child(node, joined.charAt(each)), edits(entries, i) + Costs.ACCENT);
      }
    }
  }

  /** Supplies letters that were left out. */
  private void addLetter(int score, int node, char previous, int rule) {
    int cost = score - prior(node);
    if (rule != EditRules.NONE && admits(score, rules.floor(rule))) {
      applyRules(rule, node, cost);
    }
    if (admits(score, editCosts.doubling())) {
      offer(trie.child(node, previous), cost + editCosts.doubling());
    }
    for (int child = admits(score, editCosts.omission()) ? trie.first(node) : 0;
        child != 0;
        child = trie.next(child)) {
      if (trie.label(child) != WordTrie.END) {
        offer(child, cost + editCosts.omission());
      }
    }
  }
}

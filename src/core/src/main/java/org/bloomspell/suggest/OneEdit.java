package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds every word that one letter added, dropped, changed or swapped would explain. The beam can
 * drop such a word at its first letters, before the rest has spoken for it.
 */
final class OneEdit {
  private final WordTrie trie;
  private final EditRules rules;
  private final String typed;

  /** The cost of the edit that leads to each leaf. */
  private final Map<Integer, Integer> leaves = new LinkedHashMap<>();

  /** How much of what was typed must be followed: all, or for a prefix all but the end. */
  private final int followed;

  private OneEdit(WordTrie trie, EditRules rules, String word, boolean whole) {
    followed = word.length() + (whole ? 1 : 0);
    this.trie = trie;
    this.rules = rules;
    this.typed = Entry.fold(word) + WordTrie.END;
  }

  static List<Candidate> search(WordTrie trie, EditRules rules, String word) {
    List<Candidate> words = new ArrayList<>();
    nodes(trie, rules, word, true).forEach((leaf, cost) -> words.addAll(trie.words(leaf, cost)));
    return words;
  }

  /** Returns the cost of each leaf, or for a prefix of each node, that one edit leads to. */
  static Map<Integer, Integer> nodes(WordTrie trie, EditRules rules, String word, boolean whole) {
    OneEdit search = new OneEdit(trie, rules, word, whole);
    int node = trie.child(WordTrie.ORIGIN, WordTrie.START);
    for (int at = 0; at < search.followed && node != WordTrie.NONE; at++) {
      search.editAt(at, node);
      node = trie.child(node, search.typed.charAt(at));
    }
    return search.leaves;
  }

  private void editAt(int at, int node) {
    EditCosts costs = rules.editCosts();
    char letter = typed.charAt(at);
    boolean inside = letter != WordTrie.END;
    for (int child = trie.first(node); child != 0; child = trie.next(child)) {
      char meant = trie.label(child);
      if (meant != WordTrie.END) {
        offer(finish(child, at), costs.omission());
        offer(inside && meant != letter ? finish(child, at + 1) : WordTrie.NONE, costs.change());
      }
    }
    if (inside) {
      offer(finish(node, at + 1), costs.insertion());
      char next = typed.charAt(at + 1);
      if (next != WordTrie.END && next != letter) {
        offer(finish(trie.child(trie.child(node, next), letter), at + 2), costs.swap());
      }
    }
  }

  /** Follows the rest of what was typed, and returns its leaf or NONE. */
  private int finish(int from, int at) {
    int node = from;
    for (int i = at; i < followed && node != WordTrie.NONE; i++) {
      node = trie.child(node, typed.charAt(i));
    }
    return node;
  }

  private void offer(int leaf, int cost) {
    if (leaf != WordTrie.NONE) {
      leaves.merge(leaf, cost, Math::min);
    }
  }
}

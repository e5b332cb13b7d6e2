package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds the words that best explain a typo, by a noisy channel after Brill and Moore (2000). It
 * moves along the typed letters, and at each keeps a fixed number of partial words, ranked by their
 * edits plus the commonest word they could become. The work is capped, so results repeat.
 */
final class BeamSearch {
  /** A rule spans at most five typed characters, so this many beams are open at once. */
  private static final int RING = 8;

  private final WordTrie trie;
  private final EditRules rules;
  private final char[] typed;
  private final Beam[] ring = new Beam[RING];

  private BeamSearch(WordTrie trie, EditRules rules, String word) {
    this.trie = trie;
    this.rules = rules;
    this.typed = (WordTrie.START + Entry.fold(word) + Entry.LOWER).toCharArray();
    for (int position = 0; position < RING; position++) {
      ring[position] = new Beam();
      open(position);
    }
  }

  /** Returns the likeliest words, as the dictionary spells them. */
  static List<Candidate> search(WordTrie trie, EditRules rules, String word) {
    return new BeamSearch(trie, rules, word).run();
  }

  private void open(int position) {
    beam(position).reset(position == typed.length ? Costs.POOL : Costs.BEAM);
  }

  private Beam beam(int position) {
    return ring[position % RING];
  }

  private List<Candidate> run() {
    offer(0, WordTrie.ORIGIN, 0);
    for (int position = 0; position < typed.length; position++) {
      int[] starts = rules.startsAt(typed, position);
      Beam beam = beam(position);
      long entry;
      for (int taken = 0; taken < Costs.BEAM && (entry = beam.take()) >= 0; taken++) {
        int node = (int) entry;
        int cost = (int) (entry >>> 32) - prior(node);
        applyPlainEdits(position, node, cost);
        for (int length = 0; length < starts.length; length++) {
          if (starts[length] != EditRules.NONE) {
            applyRules(beam(position + length), starts[length], node, cost);
          }
        }
      }
      if (position + RING <= typed.length) {
        open(position + RING);
      }
    }
    return finished();
  }

  private List<Candidate> finished() {
    List<Candidate> found = new ArrayList<>();
    long entry;
    while (found.size() < Costs.POOL && (entry = beam(typed.length).take()) >= 0) {
      int edits = (int) (entry >>> 32) - prior((int) entry);
      for (Candidate word : trie.commonest((int) entry, Costs.POOL)) {
        found.add(new Candidate(word.word(), edits + word.cost()));
      }
    }
    return found;
  }

  private int prior(int node) {
    return trie.rarity(node) * Costs.A_RARITY_CLASS;
  }

  private void offer(int position, int node, int cost) {
    if (node != WordTrie.NONE) {
      beam(position).offer(node, cost + prior(node));
    }
  }

  /** Walks the rules and the words together, as far as the beam's limit allows. */
  private void applyRules(Beam target, int rule, int node, int cost) {
    int base = cost + prior(node);
    if (base + rules.floor(rule) >= target.limit()) {
      return;
    }
    target.offer(node, base + rules.cost(rule));
    int onward = rules.children(rule);
    for (int child = onward == 0 ? 0 : trie.first(node); child != 0; child = trie.next(child)) {
      int symbol = trie.symbol(child);
      if (((onward >>> symbol) & 1) != 0) {
        applyRules(target, rules.child(rule, symbol), child, cost);
      }
    }
  }

  /** Matches a letter, or makes any single edit at a flat cost. */
  private void applyPlainEdits(int position, int node, int cost) {
    char letter = typed[position];
    boolean ended = position == typed.length - 1;
    boolean omissions =
        position > 0 && cost + prior(node) + Costs.DOUBLING < beam(position).limit();
    boolean changes = position > 0 && !ended;
    boolean anyChange = changes && cost + prior(node) + Costs.EDIT < beam(position + 1).limit();
    for (int child = trie.first(node); child != 0; child = trie.next(child)) {
      char label = trie.label(child);
      if (label == letter || (ended && Entry.isMark(label))) {
        offer(position + 1, child, cost);
      } else if (changes
          && !Entry.isMark(label)
          && (anyChange || (label | letter) >= 0x80 || label == typed[position + 1])) {
        replace(position, child, cost);
      }
      if (omissions && !Entry.isMark(label)) {
        offer(position, child, cost + (label == typed[position - 1] ? Costs.DOUBLING : Costs.EDIT));
      }
    }
    if (changes) {
      offer(
          position + 1, node, cost + (letter == typed[position - 1] ? Costs.DOUBLING : Costs.EDIT));
      String two = Accents.spelledOut(letter);
      if (!two.isEmpty()) {
        offer(
            position + 1,
            trie.child(trie.child(node, two.charAt(0)), two.charAt(1)),
            cost + Costs.ACCENT);
      }
    }
  }

  private void replace(int position, int child, int cost) {
    char letter = typed[position];
    char following = typed[position + 1];
    char label = trie.label(child);
    offer(
        position + 1,
        child,
        cost + (Accents.base(label) == Accents.base(letter) ? Costs.ACCENT : Costs.EDIT));
    if (label == following) {
      offer(position + 2, trie.child(child, letter), cost + Costs.SWAP);
    }
    String two = Accents.spelledOut(label);
    if (!two.isEmpty() && two.charAt(0) == letter && two.charAt(1) == following) {
      offer(position + 2, child, cost + Costs.ACCENT);
    }
  }
}

package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adjusts the search's candidates for what it cannot see, and adds run-together words. */
final class Ranking {
  /** Taken off for the right letters in the wrong case. */
  private static final int ONLY_CAPITALS = 1800;

  private static final int WRONG_FIRST_LETTER = 150;
  private static final int A_WRONG_SOUND = 120;

  /** Taken off for each letter: long words are misspelled more often than short ones. */
  private static final int A_LETTER = 40;

  private static final int A_CAPITAL = 200;

  private static final int SPLIT = 550;

  /** Phrases such as "a lot" and "in fact" are far likelier than their two words suggest. */
  private static final int SPLIT_OF_A_PHRASE = 150;

  private static final int FUNCTION_WORD = 400;
  private static final int COMMON_WORD = 700;

  private final String typed;
  private final @Nullable String sound;

  private final boolean splits;

  Ranking(String typed, EditRules rules) {
    this.typed = typed;
    this.sound = rules.isEnglish() ? SoundKey.of(typed) : null;
    this.splits = rules.splits();
  }

  /** Returns the ways to read what was typed as two words. */
  List<Candidate> splits(WordTrie trie) {
    List<Candidate> found = new ArrayList<>();
    if (splits) {
      addSplits(trie, found);
    }
    return found;
  }

  Candidate adjusted(Candidate candidate) {
    String word = candidate.word();
    if (word.equalsIgnoreCase(typed)) {
      return candidate.plus(-ONLY_CAPITALS);
    }
    int more = caseCost(word) - A_LETTER * word.length();
    more += firstLetter(typed) == firstLetter(word) ? 0 : WRONG_FIRST_LETTER;
    more += sound == null ? 0 : A_WRONG_SOUND * SoundKey.distance(sound, SoundKey.of(word));
    return candidate.plus(more);
  }

  private static char firstLetter(String word) {
    return Accents.base(Character.toLowerCase(word.charAt(0)));
  }

  /** People mostly get capitals right, even in a word that they misspell. */
  private int caseCost(String word) {
    int gained = capitals(word) - capitals(typed);
    // Where nouns have capitals, a capital is as likely to be the word's as the sentence's.
    return gained < 0 && sound == null ? A_LETTER : A_CAPITAL * Math.max(0, gained);
  }

  private static int capitals(String word) {
    return !Character.isUpperCase(word.charAt(0))
        ? 0
        : word.length() > 1 && Character.isUpperCase(word.charAt(1)) ? 2 : 1;
  }

  private void addSplits(WordTrie trie, List<Candidate> found) {
    for (int cut = 1; cut < typed.length(); cut++) {
      int first = trie.leaf(typed, 0, cut);
      int second = first == WordTrie.NONE ? first : trie.leaf(typed, cut, typed.length());
      if (second == WordTrie.NONE) {
        continue;
      }
      Candidate left = trie.words(first, 0).get(0);
      Candidate right = trie.words(second, 0).get(0);
      if (isPart(left) && isPart(right)) {
        boolean phrase =
            left.cost() < FUNCTION_WORD && right.cost() < COMMON_WORD && right.word().length() > 2;
        int cost =
            (phrase ? SPLIT_OF_A_PHRASE : SPLIT)
                + left.cost()
                + right.cost()
                - A_LETTER * typed.length();
        found.add(new Candidate(left.word() + " " + right.word(), cost, SPLIT));
      }
    }
  }

  /** Dictionaries list every letter and many pairs, so a short part must be a common word. */
  private static boolean isPart(Candidate part) {
    return part.word().length() > 2
        || part.cost() < (part.word().length() == 1 ? FUNCTION_WORD : COMMON_WORD);
  }
}

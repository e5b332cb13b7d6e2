package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adjusts the search's candidates for what it cannot see, and adds run-together words. */
public final class Ranking {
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

  private Ranking(String typed, EditRules rules) {
    this.typed = typed;
    this.sound = rules.children(EditRules.ROOT) == 0 ? null : SoundKey.of(typed);
  }

  /** Returns the candidates from one word graph, in no order. */
  public static List<Candidate> candidates(WordTrie trie, EditRules rules, String typed) {
    if (!Entry.fits(typed)) {
      return List.of();
    }
    Ranking ranking = new Ranking(typed, rules);
    List<Candidate> found = new ArrayList<>();
    for (Candidate candidate : BeamSearch.search(trie, rules, typed)) {
      found.add(ranking.adjusted(candidate.word(), candidate.cost()));
    }
    ranking.addSplits(trie, found);
    return found;
  }

  /** Returns the candidates from a filter that has no graph, on the same scale. */
  public static List<Candidate> candidates(
      Predicate<String> filter, double fpp, EditRules rules, String typed) {
    if (!Entry.fits(typed)) {
      return List.of();
    }
    Ranking ranking = new Ranking(typed, rules);
    return Probing.search(filter, fpp, rules, typed).stream()
        .map(found -> ranking.adjusted(found.word(), found.cost()))
        .toList();
  }

  private Candidate adjusted(String word, int cost) {
    if (word.equalsIgnoreCase(typed)) {
      return new Candidate(word, cost - 2 * Costs.EDIT); // The right letters in the wrong case.
    }
    int total = cost + caseCost(word) - A_LETTER * word.length();
    total += firstLetter(typed) == firstLetter(word) ? 0 : WRONG_FIRST_LETTER;
    total += sound == null ? 0 : A_WRONG_SOUND * SoundKey.distance(sound, SoundKey.of(word));
    return new Candidate(word, total);
  }

  private static char firstLetter(String word) {
    return Accents.base(Character.toLowerCase(word.charAt(0)));
  }

  /** People mostly get capitals right, even in a word that they misspell. */
  private int caseCost(String word) {
    return A_CAPITAL * Math.max(0, capitals(word) - capitals(typed));
  }

  private static int capitals(String word) {
    return !Character.isUpperCase(word.charAt(0))
        ? 0
        : word.length() > 1 && Character.isUpperCase(word.charAt(1)) ? 2 : 1;
  }

  private void addSplits(WordTrie trie, List<Candidate> found) {
    for (int cut = 1; cut < typed.length(); cut++) {
      Candidate left = trie.lookup(typed.substring(0, cut));
      Candidate right = left == null ? null : trie.lookup(typed.substring(cut));
      if (left != null && right != null && isPart(left) && isPart(right)) {
        boolean phrase =
            left.cost() < FUNCTION_WORD && right.cost() < COMMON_WORD && right.word().length() > 2;
        int cost =
            (phrase ? SPLIT_OF_A_PHRASE : SPLIT)
                + left.cost()
                + right.cost()
                - A_LETTER * typed.length();
        found.add(new Candidate(left.word() + " " + right.word(), cost));
      }
    }
  }

  /** Dictionaries list every letter and many pairs, so a short part must be a common word. */
  private static boolean isPart(Candidate part) {
    return part.word().length() > 2
        || part.cost() < (part.word().length() == 1 ? FUNCTION_WORD : COMMON_WORD);
  }
}

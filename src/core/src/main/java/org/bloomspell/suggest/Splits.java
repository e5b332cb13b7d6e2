package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Costs two words that are run together, in a language whose words have no frequencies. */
public final class Splits {
  /** In place of the short word's rarity. Most words of one or two letters are common ones. */
  private static final int SHORT_FIRST = 1020;

  private static final int SHORT_LAST = 1200;
  private static final int LETTER_FIRST = 1150;
  private static final int TWO_LONG_WORDS = 1400;

  /** Dictionaries list every letter, but only vowels and some Slavic prepositions are words. */
  private static final String WORDS_OF_A_LETTER = "aàeéioóuywzvksаиоуявксзій";

  private Splits() {}

  /** Returns what a split costs besides the rarity of its longer word, or NO_RULE. */
  static int cost(String left, String right) {
    if (right.length() < 2 || left.length() + right.length() < 4) {
      return EditRules.NO_RULE;
    }
    if (left.length() == 1) {
      return WORDS_OF_A_LETTER.contains(Entry.fold(left)) ? LETTER_FIRST : EditRules.NO_RULE;
    }
    return left.length() == 2 ? SHORT_FIRST : right.length() == 2 ? SHORT_LAST : TWO_LONG_WORDS;
  }

  /** Returns the ways to read what was typed as two words that pass a test. */
  public static List<Candidate> of(String typed, EditRules rules, Predicate<String> isWord) {
    List<Candidate> found = new ArrayList<>();
    for (int cut = 1; cut < typed.length() && rules.splits() && Entry.fits(typed); cut++) {
      String left = typed.substring(0, cut);
      String right = typed.substring(cut);
      int cost = cost(left, right);
      if (cost != EditRules.NO_RULE
          && (isWord.test(left) || isWord.test(Entry.fold(left)))
          && isWord.test(right)) {
        int prior = WordGraphBuilder.UNKNOWN_RARITY * Costs.A_RARITY_CLASS;
        found.add(
            new Candidate(
                left + " " + right, prior + cost - Ranking.A_LETTER * typed.length(), cost));
      }
    }
    return found;
  }
}

package org.bloomspell.check.typos;

import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.jspecify.annotations.Nullable;

/**
 * Finds a word of grammar that is run together with its neighbour, as in "ofthe". The model misses
 * many, since few such typos are among those that it learned from.
 */
final class LostSpaces {
  /** The two words must stand together about this many nats more often than by chance. */
  private static final double USUAL_PAIR = 0.5;

  private static final int SHORTEST = 5;

  private LostSpaces() {}

  /** Returns the two words that a token stands for, if it is in the middle of a sentence. */
  static @Nullable String meant(TokenizedPassage page, int token, FolderSpeller speller) {
    String word = page.tokens().written(token);
    if (word.length() < SHORTEST
        || !Character.isLowerCase(word.charAt(0))
        || !page.isSpaceAfter(token - 1)
        || !page.isSpaceAfter(token)
        || !page.isPlainWord(token)) {
      return null;
    }
    for (int cut = 2; cut <= word.length() - 2; cut++) {
      String first = word.substring(0, cut);
      String second = word.substring(cut);
      // Names often start with a word of grammar, as isnull and tostring do, but seldom end so,
      // unless like plugin and addon.
      if (RepeatedWords.isSmallWord(second)
          && !second.equals("in")
          && !second.equals("on")
          && speller.corrector().association(first, second) >= USUAL_PAIR
          && speller.dictionaries().isCertain(first)) {
        return first + " " + second;
      }
    }
    return null;
  }
}

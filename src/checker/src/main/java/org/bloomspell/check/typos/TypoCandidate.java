package org.bloomspell.check.typos;

import org.jspecify.annotations.Nullable;

/**
 * What is known of a word apart from its context.
 *
 * @param features those of a word that may be a typo, and null for any other
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record TypoCandidate(String word, boolean known, float @Nullable [] features) {
  static final TypoCandidate KNOWN = new TypoCandidate("", true, null);
  static final TypoCandidate CLEARED = new TypoCandidate("", false, null);
  private static final int SHORTEST = 2;
  private static final int LONGEST = 32;

  static boolean fits(int length) {
    return length >= SHORTEST && length <= LONGEST;
  }
}

package org.bloomspell.check.typos;

import java.util.List;

/** What is made of a word wherever it stands in a project. Only a suspect has corrections. */
record Suspect(String word, boolean known, List<Correction> corrections) {
  static final Suspect KNOWN = new Suspect("", true, List.of());
  static final Suspect CLEARED = new Suspect("", false, List.of());

  private static final int SHORTEST = 3;
  private static final int LONGEST = 32;

  /** What may have been meant, with the features of the word and of the change. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Correction(String word, float[] features) {}

  static boolean fits(int length) {
    return length >= SHORTEST && length <= LONGEST;
  }
}

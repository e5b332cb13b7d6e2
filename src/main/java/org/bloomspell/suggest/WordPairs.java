package org.bloomspell.suggest;

import org.bloomspell.io.Resources;

/**
 * How much likelier two English words are side by side than apart: their pointwise mutual
 * information. Words that keep the same company share a class, which answers for most pairs. The
 * pairs that their classes misjudge most are listed. dictionaries/make_pairs.py writes the files.
 */
public final class WordPairs {
  private static final int CLASSES = 256;
  private static final double CLASS_STEP = 0.25;

  /** What each number of a listed pair adds to the answer of its classes. */
  private static final double[] ADJUSTMENTS = {-3, -1.2, 0.7, 1.5, 2.5, 4, 6};

  /** A word has one class for what follows it, in the high byte, and one for what comes before. */
  private static final NumberTable WORDS = new NumberTable(WordPairs.class, "word-classes.table");

  private static final byte[] CLASS_PAIRS = Resources.bytes(WordPairs.class, "class-pairs.bin");
  private static final NumberTable PAIRS = new NumberTable(WordPairs.class, "word-pairs.table");

  private WordPairs() {}

  /** Returns whether the model has a word, which is in lower case. */
  public static boolean has(String word) {
    return WORDS.get(word) != NumberTable.ABSENT;
  }

  /** Returns the association of two words in nats, or {@code otherwise} if the model lacks one. */
  public static double association(String first, String second, double otherwise) {
    int left = WORDS.get(first);
    int right = WORDS.get(second);
    if (left == NumberTable.ABSENT || right == NumberTable.ABSENT) {
      return otherwise;
    }
    int listed = PAIRS.get(first + " " + second);
    return CLASS_STEP * CLASS_PAIRS[left / CLASSES * CLASSES + right % CLASSES]
        + (listed == NumberTable.ABSENT ? 0 : ADJUSTMENTS[listed]);
  }
}

package org.bloomspell.english;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.bloomspell.io.Resources;
import org.jspecify.annotations.Nullable;

/**
 * How much likelier English words are side by side than apart: their pointwise mutual information,
 * in nats. Words that keep the same company share a class, which answers for most pairs. The pairs
 * that their classes misjudge most are listed, and so are the triples that their pairs misjudge
 * most. dictionaries/make_language_model.py writes the files.
 */
public final class LanguageModel {
  private static final int CLASSES = 256;
  private static final double CLASS_STEP = 0.25;

  /** What each number of a listed pair adds to the answer of its classes. */
  private static final double[] PAIR_ADJUSTMENTS = {-3, -1.2, 0.7, 1.5, 2.5, 4, 6};

  private static final double[] TRIPLE_ADJUSTMENTS = {-1.5, 1.2, 3};

  private static final NumberTable WORDS = table("word-classes");
  private static final NumberTable PAIRS = table("word-pairs");
  private static final NumberTable TRIPLES = table("word-triples");
  private static final byte[] CLASS_PAIRS = Resources.bytes(LanguageModel.class, "class-pairs.bin");

  /** These stand for the pauses before and after a clause. */
  static final Word START = requireNonNull(find("<s>"));

  static final Word END = requireNonNull(find("</s>"));

  /** A word has one class for what follows it, and one for what comes before. */
  record Word(long hash, int asFirst, int asSecond) {}

  private LanguageModel() {}

  private static NumberTable table(String name) {
    return new NumberTable(LanguageModel.class, name + ".table");
  }

  /** Returns a word in any case and with either apostrophe, if the model has it. */
  static @Nullable Word find(String word) {
    long hash = NumberTable.hash(word.toLowerCase(Locale.ROOT).replace('’', '\''));
    int classes = WORDS.get(hash);
    return classes == NumberTable.ABSENT
        ? null
        : new Word(hash, classes / CLASSES, classes % CLASSES);
  }

  static boolean isPause(@Nullable Word word) {
    return word != null && (word.hash() == START.hash() || word.hash() == END.hash());
  }

  /** Returns the association of two words, or 0 if the model lacks one. */
  public static double association(String first, String second) {
    Word left = find(first);
    Word right = find(second);
    return left == null || right == null ? 0 : association(left, right);
  }

  static double association(Word first, Word second) {
    int listed = PAIRS.get(NumberTable.join(first.hash(), second.hash()));
    return CLASS_STEP * CLASS_PAIRS[first.asFirst() * CLASSES + second.asSecond()]
        + (listed == NumberTable.ABSENT ? 0 : PAIR_ADJUSTMENTS[listed]);
  }

  /** Returns what a word adds to the association of the two after it, or 0 if one is missing. */
  static double adjustment(@Nullable Word first, @Nullable Word second, @Nullable Word third) {
    if (first == null || second == null || third == null) {
      return 0;
    }
    int listed =
        TRIPLES.get(NumberTable.join(NumberTable.join(first.hash(), second.hash()), third.hash()));
    return listed == NumberTable.ABSENT ? 0 : TRIPLE_ADJUSTMENTS[listed];
  }
}

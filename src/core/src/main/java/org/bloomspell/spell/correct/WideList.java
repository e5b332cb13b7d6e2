package org.bloomspell.spell.correct;

import org.bloomspell.context.NumberTable;
import org.bloomspell.suggest.EnglishData;
import org.jspecify.annotations.Nullable;

/**
 * What lists far longer than a spelling dictionary say of an English word. Such a list holds
 * misspellings too, so it is evidence and no verdict. dictionaries/make_wide_list.py makes it.
 */
final class WideList {
  private static final int COMMON_WORD = 1;
  private static final int RARE_WORD = 2;
  private static final int VERY_RARE_WORD = 3;
  private static final int NAME = 4;

  private static volatile @Nullable NumberTable table;

  private WideList() {}

  /** Sets the features of a word in lower case. It sets none without bloomspell-english. */
  static void describe(String word, double[] features) {
    NumberTable words = table;
    if (words == null) {
      byte[] bytes = EnglishData.find("wide-list.table");
      if (bytes == null) {
        return;
      }
      words = NumberTable.read(bytes);
      table = words;
    }
    int number =
        Math.max(
            0,
            words.get(
                NumberTable.hash(
                    word.endsWith("'s") ? word.substring(0, word.length() - 2) : word)));
    int kind = number / 2;
    Feature.HEARD_IN_SPEECH.set(features, number % 2);
    Feature.COMMON_ENGLISH.set(features, kind == COMMON_WORD);
    Feature.RARE_ENGLISH.set(features, kind == RARE_WORD);
    Feature.VERY_RARE_ENGLISH.set(features, kind == VERY_RARE_WORD);
    Feature.RARE_NAME.set(features, kind == NAME);
  }
}

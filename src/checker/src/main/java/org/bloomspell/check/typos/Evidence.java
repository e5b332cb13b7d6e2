package org.bloomspell.check.typos;

/**
 * What a project and a place in it add to the corrector's score. A count enters as the logarithm of
 * one more than itself.
 */
public enum Evidence {
  BIAS,

  // The word.
  THREE_LETTERS,
  FOUR_LETTERS,
  FIVE_LETTERS,
  LENGTH,
  SURPRISE_A_LETTER,
  LISTED,

  USED_ELSEWHERE,
  GLUED,
  GLUED_FROM_LONG_WORDS,
  PREFIXED,
  SUFFIXED,
  LETTER_BEFORE_A_WORD,
  INFLECTED_JARGON,
  INFLECTED_WORD,
  CONTRACTION,
  ENDS_IN_SMALL_WORD,
  RELATIVES,
  VOWEL_SHARE,
  USES,
  USED_ONCE,
  FILES,

  // The correction.
  SCORE,
  SCORE_BEHIND_BEST,
  LEAD,
  ONE_EDIT_AWAY,
  SHARED_START,
  SHARED_END,
  SAME_LETTERS,
  SWAP_AT_AN_END,
  CLIPPED,
  EXTENDED,
  IRREGULAR_FORM,
  SPLIT_PAIR_IN_PROJECT,
  OTHER_SPELLING,
  JARGON,
  LONG_JARGON,
  INSIDE_LONG_WORD,
  CORRECTION_USES,
  CORRECTION_ABSENT,
  CORRECTION_USED_ELSEWHERE,
  CORRECTION_USED_EVERYWHERE,

  PAIRS_IN_PROJECT,
  CORRECTION_IN_FILE,
  CORRECTION_NEAR,
  LETTER_BEFORE_OUTSIDE_SENTENCE,
  LETTER_AFTER_IN_SENTENCE,

  // The place.
  IN_PROSE,
  IN_COMMENT,
  IN_STRING,
  IN_NAME,
  BESIDE_SYMBOL,
  QUOTED_ALONE,
  WORDS_BESIDE,
  SMALL_WORDS_NEAR,
  UNKNOWN_NEAR,
  UNKNOWN_IN_FILE,
  CAPITAL_IN_SENTENCE,
  LIKE_A_FULL_NAME,
  ALL_CAPITALS,
  CAPITALIZED,
  STARTS_SENTENCE,
  CAPITALS_NEAR,
  HYPHENATED,
  USED_AS_NAME,
  USES_IN_FILE,
  IN_QUOTED_CODE,
  IN_CAMEL_CASE,
  SHORT_OUTSIDE_SENTENCE;

  static final int COUNT = values().length;

  @SuppressWarnings("EnumOrdinal") // The vectors never leave memory; the weights go by name.
  int index() {
    return ordinal();
  }

  void set(float[] vector, double value) {
    vector[index()] = (float) value;
  }

  void set(float[] vector, boolean value) {
    set(vector, value ? 1 : 0);
  }

  void count(float[] vector, int count) {
    set(vector, StrictMath.log1p(count));
  }
}

package org.bloomspell.spell.correct;

/**
 * What the {@link Score} weighs. A test counts 1 or 0, and a rarity or a fit is in nats. A rarity
 * is −ln of a word's share of all text. A fit is how much likelier a word is beside its neighbours
 * than alone.
 */
public enum Feature {
  BIAS,

  // The question, and the dictionaries.
  KNOWN_TO_BE_WRONG,
  EDITED_TEXT,
  ENGLISH,
  HAS_FREQUENCIES,
  HAS_MODEL,
  HAS_OWN_MODEL,
  HAS_GENERAL_DICTIONARY,
  OWN_VOCABULARY,

  // The typed word.
  LOG_LENGTH,
  TWO_LETTERS_OR_FEWER,
  THREE_LETTERS,
  CAPITALISED,
  ALL_CAPITALS,
  INNER_CAPITAL,
  HAS_ACCENT,
  HAS_APOSTROPHE,
  HAS_DIGIT,
  KNOWN,
  RARITY,
  IN_OWN_TEXT,
  RARITY_IN_OWN_TEXT,
  IN_GENERAL_DICTIONARY,
  LISTED_ONLY_AS_NAME,
  SURPRISE_A_LETTER,
  BUILT_FROM_KNOWN_WORDS,
  COMMON_ENGLISH,
  RARE_ENGLISH,
  VERY_RARE_ENGLISH,
  RARE_NAME,
  HEARD_IN_SPEECH,

  // Its place.
  CAPITAL_IN_SENTENCE,
  LINE_HAS_BOTH_CASES,
  CAPITALS_BESIDE,
  UNKNOWN_BESIDE,
  SHORT_BESIDE,
  AFTER_NUMBER,
  HYPHENATED,
  QUOTED,
  STARTS_LINE,
  ENDS_LINE,
  LOG_WORDS_NEAR,
  ERRORS_NEAR,
  SPACING_ERRORS_NEAR,
  NEW_WORDS_NEAR,
  MAY_JOIN,
  FIT_LEFT,
  FIT_RIGHT,
  PAIR_LEFT,
  PAIR_RIGHT,
  USES_IN_TEXT,
  PAIRS_IN_TEXT,

  // The change, wherever it is.
  SUGGESTED,
  COST_BEHIND_BEST,
  ERROR_COST,
  DISTANCE,
  ONE_EDIT,
  SOUND_DISTANCE,
  LONGER_BY,
  OTHER_FIRST_LETTER,
  OTHER_ENDING,
  PLURAL_ONLY,
  LETTER_LOST,
  LETTER_ADDED,
  SWAP,
  DOUBLING,
  NEIGHBOURING_KEY,
  VOWELS_ONLY,
  APOSTROPHE_ONLY,
  ACCENT_RESTORED,
  ACCENT_REMOVED,
  LOOKS_ALIKE_IN_PRINT,
  SPLITS,
  SHORTEST_PART,
  JOINS,
  HYPHEN_REMOVED,
  HYPHEN_ADDED,
  MEANT_RARITY,
  MEANT_IN_OWN_TEXT,
  MEANT_RARITY_IN_OWN_TEXT,
  MEANT_IN_GENERAL_DICTIONARY,
  MEANT_IS_NEW,
  MEANT_IS_NAME,

  // The change in its place.
  MEANT_FIT_LEFT,
  MEANT_FIT_INSIDE,
  MEANT_FIT_RIGHT,
  BETTER_FIT_FURTHER_RIGHT,
  MEANT_PAIR_LEFT,
  MEANT_PAIR_INSIDE,
  MEANT_PAIR_RIGHT,
  MEANT_USES_IN_TEXT,
  MEANT_PAIRS_IN_TEXT,
  BETTER_FIT_OF_A_HOMOPHONE,
  ROUGH_ODDS,
  ROUGH_ODDS_BEHIND_BEST;

  public static final int COUNT = values().length;

  @SuppressWarnings("EnumOrdinal") // The vectors never leave memory; the weights go by name.
  public int index() {
    return ordinal();
  }

  void set(double[] vector, double value) {
    vector[index()] = value;
  }

  void set(double[] vector, boolean value) {
    vector[index()] = value ? 1 : 0;
  }
}

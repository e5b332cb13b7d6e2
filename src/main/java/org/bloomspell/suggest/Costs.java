package org.bloomspell.suggest;

/** The search's parameters, in hundredths of a nat. docs/suggestions.md says how they were set. */
final class Costs {
  /** A class is a quarter of a nat, so this weighs a word's frequency by 0.72. */
  static final int A_RARITY_CLASS = 18;

  /** A single edit that no rule covers. */
  static final int EDIT = 900;

  static final int SWAP = 700;
  static final int DOUBLING = 450;
  static final int ACCENT = 250;

  /** Another spelling of the same sound; dearer for each letter longer, as people simplify. */
  static final int SOUND = 400;

  static final int SOUND_A_LETTER = 50;

  /** Partial words kept at each typed letter, and how far behind the best they may fall. */
  static final int BEAM = 50;

  static final int WIDTH = 1000;

  /** Whole words kept for the final ranking. */
  static final int POOL = 15;

  private Costs() {}
}

package org.bloomspell.suggest;

/**
 * The search's parameters, in hundredths of a nat. docs/performance.md says what they were tuned
 * on.
 */
final class Costs {
  /** A class is a quarter of a nat, so this weighs a word's frequency by 0.72. */
  static final int A_RARITY_CLASS = 18;

  static final int UNKNOWN_FREQUENCY = WordGraphBuilder.UNKNOWN_RARITY * A_RARITY_CLASS;

  static final int ACCENT = 250;

  /** Another spelling of the same sound. */
  static final int SOUND = 400;

  private Costs() {}
}

package org.bloomspell.suggest;

/** The flat costs of the single edits that no rule covers, in hundredths of a nat. */
record Slips(int change, int omission, int insertion, int swap, int doubling) {
  /** Learned rules cover the likely English edits, so whatever they leave is rare. */
  static final Slips BESIDE_LEARNED_RULES = new Slips(900, 900, 900, 700, 450);

  /** A letter can be dropped or swapped in one way, but changed or added in thirty. */
  static final Slips UNAIDED = new Slips(950, 550, 900, 550, 450);
}

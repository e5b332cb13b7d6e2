package org.bloomspell.suggest;

/** The flat costs of the single edits that no rule covers, in hundredths of a nat. */
record EditCosts(int change, int omission, int insertion, int swap, int doubling) {
  /** Learned rules cover the likely English edits, so whatever they leave is rare. */
  static final EditCosts BESIDE_LEARNED_RULES = new EditCosts(900, 900, 900, 700, 450);

  /**
   * A letter can be dropped or swapped in one way, but changed or added in thirty. An added one
   * still costs less than a dropped letter and a lost accent together, as most typos have one
   * error.
   */
  static final EditCosts UNAIDED = new EditCosts(880, 550, 780, 480, 450);
}

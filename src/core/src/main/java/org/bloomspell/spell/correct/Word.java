package org.bloomspell.spell.correct;

import org.bloomspell.context.ContextModel;
import org.jspecify.annotations.Nullable;

/** A word in lower case, or a mark, with all that the dictionaries say of it. */
final class Word {
  static final int IN_LOWER_CASE = 1;
  static final int CAPITALISED = 2;

  final String text;

  /** For each dictionary, its weighted log chance there before any context, or −∞. */
  final double[] shares;

  final ContextModel.@Nullable Word[] inModels;

  /** The cases in which it is listed. It is unknown if there are none. */
  int cases;

  /** Its log chance before any context. */
  double alone;

  Word(String text, int dictionaries) {
    this.text = text;
    shares = new double[dictionaries];
    inModels = new ContextModel.Word[dictionaries];
  }

  boolean isKnown() {
    return cases != 0;
  }
}

package org.bloomspell.spell.correct;

import org.bloomspell.context.ContextModel;
import org.jspecify.annotations.Nullable;

/** A word in lower case, or a mark, with all that the dictionaries say of it. */
final class Word {
  final String text;

  /** For each dictionary, its weighted log chance there before any context, or −∞. */
  final double[] shares;

  final ContextModel.@Nullable Word[] inModels;

  boolean listedInLowerCase;
  boolean listedWithCapital;
  boolean inGeneralDictionary;

  /** Its rarity in a dictionary that was learned from the user's text, or 0 if none has it. */
  double ownRarity;

  /**
   * Its log chance before any context. That of an unknown word is 0, and its letters are priced
   * apart.
   */
  double alone;

  Word(String text, int dictionaries) {
    this.text = text;
    shares = new double[dictionaries];
    inModels = new ContextModel.Word[dictionaries];
  }

  boolean isKnown() {
    return listedInLowerCase || listedWithCapital;
  }
}

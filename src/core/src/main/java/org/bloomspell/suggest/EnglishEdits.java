package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.io.Resources;

/** The costs of English typing errors, which dictionaries/train_edits.py learns. */
final class EnglishEdits {
  private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz'^$";

  /** The table's costs are in quarters of a nat. */
  private static final int A_QUARTER = 25;

  /** Loads the costs of what was typed, given what was meant, on first use. */
  private static final class Rules {
    static final EditRules LOADED = load(1);
  }

  /** Loads the costs of what was meant, given what was typed, on first use. */
  private static final class Guesses {
    static final EditRules LOADED = load(2);
  }

  private EnglishEdits() {}

  static EditRules rules() {
    return Rules.LOADED;
  }

  static EditRules guesses() {
    return Guesses.LOADED;
  }

  private static EditRules load(int column) {
    List<EditRules.Rule> rules = new ArrayList<>();
    for (String line : Resources.lines(EnglishEdits.class, "suggest/english-edits.txt")) {
      String[] fields = line.split(" ", -1);
      for (int at = 1; at < fields.length; at += 3) {
        rules.add(
            new EditRules.Rule(
                fields[0], fields[at], A_QUARTER * Integer.parseInt(fields[at + column])));
      }
    }
    return new EditRules(
        ALPHABET,
        EditRules.compile(ALPHABET, rules),
        true,
        EditCosts.BESIDE_LEARNED_RULES,
        Keyboard.of("en"),
        true);
  }
}

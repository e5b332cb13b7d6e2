package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.List;

/**
 * The letters of a keyboard. Each row is set a little to the right of the one above.
 *
 * @param rows from the top down
 */
record Keyboard(List<String> rows) {
  private static final int NEXT_KEY = 600;
  private static final int KEY_IN_NEXT_ROW = 750;

  static Keyboard of(String language) {
    String layout =
        switch (language) {
          case "de" -> "qwertzuiopü asdfghjklöä yxcvbnm";
          case "cs", "sk", "hu", "hr", "sl", "bs" -> "qwertzuiop asdfghjkl yxcvbnm";
          case "fr" -> "azertyuiop qsdfghjklm wxcvbn";
          case "ru", "be" -> "йцукенгшщзхъ фывапролджэ ячсмитьбю";
          case "uk" -> "йцукенгшщзхї фівапролджє ячсмитьбю";
          case "el" -> "-ςερτυθιοπ ασδφγηξκλ ζχψωβνμ";
          default -> "qwertyuiop asdfghjkl zxcvbnm";
        };
    return new Keyboard(List.of(layout.split(" ", -1)));
  }

  /**
   * Returns the cost of hitting one key for another, or {@link EditRules#NO_RULE} if they are
   * apart.
   */
  int change(char typed, char meant) {
    int cost = EditRules.NO_RULE;
    for (int row = 0; row < rows.size(); row++) {
      cost = Math.min(cost, Math.min(reach(row, typed, meant), reach(row, meant, typed)));
    }
    return cost;
  }

  /** Looks to the right of a key, and above it. */
  private int reach(int row, char key, char other) {
    int place = rows.get(row).indexOf(key);
    if (place < 0) {
      return EditRules.NO_RULE;
    }
    if (holds(row, place + 1, other)) {
      return NEXT_KEY;
    }
    return row > 0 && (holds(row - 1, place, other) || holds(row - 1, place + 1, other))
        ? KEY_IN_NEXT_ROW
        : EditRules.NO_RULE;
  }

  private boolean holds(int row, int place, char key) {
    return place < rows.get(row).length() && rows.get(row).charAt(place) == key;
  }

  /** Returns a rule for each pair of neighbouring letters. */
  List<EditRules.Rule> rules() {
    char[] keys = String.join("", rows).toCharArray();
    List<EditRules.Rule> rules = new ArrayList<>();
    for (char typed : keys) {
      for (char meant : keys) {
        int cost = change(typed, meant);
        if (cost < EditRules.NO_RULE
            && typed != meant
            && Character.isLetter(typed)
            && Character.isLetter(meant)) {
          rules.add(new EditRules.Rule(String.valueOf(typed), String.valueOf(meant), cost));
        }
      }
    }
    return rules;
  }
}

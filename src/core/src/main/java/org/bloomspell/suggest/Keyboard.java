package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which letters of a keyboard are neighbours. */
public final class Keyboard {
  private static final int NEXT_KEY = 600;
  private static final int KEY_IN_NEXT_ROW = 750;

  private final List<EditRules.Rule> rules = new ArrayList<>();
  private final Map<Integer, Integer> costs = new HashMap<>();

  /** Takes the rows from the top down. Each is set a little to the right of the one above. */
  Keyboard(List<String> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int place = 0; place < rows.get(row).length(); place++) {
        char key = rows.get(row).charAt(place);
        addNeighbour(key, rows.get(row), place + 1, NEXT_KEY);
        if (row > 0) {
          addNeighbour(key, rows.get(row - 1), place, KEY_IN_NEXT_ROW);
          addNeighbour(key, rows.get(row - 1), place + 1, KEY_IN_NEXT_ROW);
        }
      }
    }
    rules.forEach(
        rule ->
            costs.merge(
                rule.typed().charAt(0) << Character.SIZE | rule.meant().charAt(0),
                rule.cost(),
                Math::min));
  }

  public static Keyboard of(String language) {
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
    return costs.getOrDefault(typed << Character.SIZE | meant, EditRules.NO_RULE);
  }

  public boolean areNeighbours(char one, char other) {
    return change(one, other) != EditRules.NO_RULE;
  }

  /** Returns a rule for each pair of neighbouring letters. */
  List<EditRules.Rule> rules() {
    return List.copyOf(rules);
  }

  private void addNeighbour(char key, String row, int place, int cost) {
    char other = place < row.length() ? row.charAt(place) : key;
    if (other != key && Character.isLetter(key) && Character.isLetter(other)) {
      rules.add(new EditRules.Rule(String.valueOf(key), String.valueOf(other), cost));
      rules.add(new EditRules.Rule(String.valueOf(other), String.valueOf(key), cost));
    }
  }
}

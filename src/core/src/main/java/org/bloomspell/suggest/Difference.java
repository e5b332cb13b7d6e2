package org.bloomspell.suggest;

/**
 * Where a typed word differs from another.
 *
 * @param word the other word
 * @param head how many letters they share at the start
 * @param tail how many of the rest they share at the end
 * @param typed the typed letters between those
 * @param meant the other word's letters between those
 */
public record Difference(String word, int head, int tail, String typed, String meant) {
  public static Difference of(String typed, String meant) {
    int head = Entry.sharedLength(typed, meant);
    int tail = 0;
    while (head + tail < Math.min(typed.length(), meant.length())
        && typed.charAt(typed.length() - 1 - tail) == meant.charAt(meant.length() - 1 - tail)) {
      tail++;
    }
    return new Difference(
        meant,
        head,
        tail,
        typed.substring(head, typed.length() - tail),
        meant.substring(head, meant.length() - tail));
  }

  /** Returns the letters that differ, from both words. */
  public String either() {
    return typed + meant;
  }

  public boolean isSwap() {
    return typed.length() == 2
        && meant.length() == 2
        && typed.charAt(0) == meant.charAt(1)
        && typed.charAt(1) == meant.charAt(0);
  }

  /** Returns whether a finger hit the next key in place of the right one, or as well as it. */
  public boolean isKeySlip(Keyboard keyboard) {
    if (typed.length() != 1 || meant.length() > 1) {
      return false;
    }
    String aimedAt =
        meant.isEmpty()
            ? word.substring(Math.max(0, head - 1), Math.min(word.length(), head + 1))
            : meant;
    for (int i = 0; i < aimedAt.length(); i++) {
      if (keyboard.areNeighbours(typed.charAt(0), aimedAt.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Counts the letters added, dropped or changed, and the neighbours swapped. */
  public int edits() {
    if (typed.isEmpty() || meant.isEmpty() || typed.length() + meant.length() == 2) {
      return Math.max(typed.length(), meant.length());
    }
    int row = meant.length() + 1;
    int[] table = new int[(typed.length() + 1) * row];
    for (int i = 0; i <= typed.length(); i++) {
      for (int j = 0; j < row; j++) {
        int at = i * row + j;
        int best = i + j;
        if (i > 0 && j > 0) {
          best =
              Math.min(
                  Math.min(table[at - row], table[at - 1]) + 1,
                  table[at - row - 1] + (typed.charAt(i - 1) == meant.charAt(j - 1) ? 0 : 1));
        }
        if (i > 1
            && j > 1
            && typed.charAt(i - 1) == meant.charAt(j - 2)
            && typed.charAt(i - 2) == meant.charAt(j - 1)) {
          best = Math.min(best, table[at - 2 * row - 2] + 1);
        }
        table[at] = best;
      }
    }
    return table[table.length - 1];
  }
}

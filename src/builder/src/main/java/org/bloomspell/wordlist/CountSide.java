package org.bloomspell.wordlist;

import java.util.Collections;
import java.util.List;
import org.bloomspell.text.Letters;

/** Where the lines of a text list have their counts. */
enum CountSide {
  NONE,
  AFTER,
  BEFORE;

  /** A line taken apart; the count is NaN if it has none. */
  record Entry(String word, double count) {
    boolean isCounted() {
      return !Double.isNaN(count);
    }
  }

  /** One line in this many may lack its count. */
  private static final int LINES_FOR_A_GAP = 10;

  /** Titles and a header may come before the first count. */
  private static final int MOST_TITLES = 10;

  /**
   * Returns the side on which nearly every line has a number. Many phrases start or end with one.
   */
  static CountSide of(List<String> lines) {
    for (CountSide side : List.of(AFTER, BEFORE)) {
      List<Boolean> counted = lines.stream().map(line -> side.split(line).isCounted()).toList();
      int titles = counted.indexOf(true);
      long numbers = Collections.frequency(counted, true);
      if (titles >= 0
          && titles <= Math.min(MOST_TITLES, numbers)
          && areNearlyAll(numbers, lines.size() - titles)) {
        return side;
      }
    }
    return NONE;
  }

  static boolean areNearlyAll(long counted, long lines) {
    // A short list may have one gap.
    return lines - counted <= Math.max(lines > 2 ? 1 : 0, lines / LINES_FOR_A_GAP);
  }

  /** Takes a trimmed line apart. */
  Entry split(String line) {
    int space = this == AFTER ? lastSpace(line) : this == BEFORE ? firstSpace(line) : -1;
    if (space <= 0) {
      return new Entry(line, Double.NaN);
    }
    String left = Letters.trim(line.substring(0, space));
    String right = Letters.trim(line.substring(space));
    double count = Counts.parse(this == AFTER ? right : withoutEnding(left, ").:"));
    return new Entry(
        Double.isNaN(count) ? line : this == AFTER ? withoutEnding(left, ":") : right, count);
  }

  private static String withoutEnding(String text, String endings) {
    return !text.isEmpty() && endings.indexOf(text.charAt(text.length() - 1)) >= 0
        ? text.substring(0, text.length() - 1)
        : text;
  }

  private static int firstSpace(String line) {
    int at = 0;
    while (at < line.length() && !Letters.isSpace(line.charAt(at))) {
      at++;
    }
    return at < line.length() ? at : -1;
  }

  static int lastSpace(String line) {
    int at = line.length() - 1;
    while (at >= 0 && !Letters.isSpace(line.charAt(at))) {
      at--;
    }
    return at;
  }
}

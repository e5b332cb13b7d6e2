package org.bloomspell.wordlist;

import java.util.List;
import java.util.regex.Pattern;

/** Reads counts as spreadsheets in any locale write them. They only rank suggestions. */
final class Counts {
  private static final int LONGEST = 40;
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(?:[,.' \u00A0\u202F’]\\d{3})+(?:[.,]\\d{1,2})?");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?%?");

  private Counts() {}

  /** Returns the number, or NaN if the text is not one. */
  static double parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST || text.charAt(0) > '9') {
      return Double.NaN;
    }
    if (GROUPED.matcher(text).matches()) {
      return Double.parseDouble(text.replaceFirst("[.,]\\d{1,2}$", "").replaceAll("[^-\\d]", ""));
    }
    return PLAIN.matcher(text).matches()
        ? Double.parseDouble(text.replace(',', '.').replace("%", ""))
        : Double.NaN;
  }

  static boolean isNumber(String text) {
    return !Double.isNaN(parse(text));
  }

  /** Returns whether numbers rise by one each time, as ranks and row numbers do. */
  static boolean areRanks(List<Double> numbers) {
    for (int i = 1; i < numbers.size(); i++) {
      if (numbers.get(i) - numbers.get(i - 1) != 1) {
        return false;
      }
    }
    return numbers.size() > 1 && numbers.get(0) <= 1;
  }
}

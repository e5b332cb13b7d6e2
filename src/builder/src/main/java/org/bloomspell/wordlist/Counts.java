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
  static double parse(String written) {
    if (written.isEmpty()
        || written.length() > LONGEST
        || (written.charAt(0) > '9' && !Character.isDigit(written.charAt(0)))) {
      return Double.NaN;
    }
    String text = inAsciiDigits(written);
    if (GROUPED.matcher(text).matches()) {
      return Double.parseDouble(text.replaceFirst("[.,]\\d{1,2}$", "").replaceAll("[^-\\d]", ""));
    }
    return PLAIN.matcher(text).matches()
        ? Double.parseDouble(text.replace(',', '.').replace("%", ""))
        : Double.NaN;
  }

  private static String inAsciiDigits(String written) {
    char[] text = written.replace('，', ',').replace('．', '.').toCharArray();
    for (int at = 0; at < text.length; at++) {
      if (Character.isDigit(text[at])) {
        text[at] = (char) ('0' + Character.digit(text[at], 10));
      }
    }
    return new String(text);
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

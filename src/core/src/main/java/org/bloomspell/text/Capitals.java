package org.bloomspell.text;

/** Gives a correction the capitals and the apostrophe of the word that was typed. */
public final class Capitals {
  private static final int CAPITALS_A_SLIP = 5;

  private Capitals() {}

  public static String like(String typed, String meant, WordRules rules) {
    if (rules.isVerbatim() || typed.isEmpty()) {
      return meant;
    }
    String first = meant.indexOf(' ') < 0 ? meant : meant.substring(0, meant.indexOf(' '));
    String cased =
        isShouted(typed, rules)
            ? rules.upper(meant)
            : Character.isUpperCase(typed.codePointAt(0)) && rules.lower(first).equals(first)
                ? rules.capitalize(meant)
                : meant;
    for (int at = 0; at < typed.length(); at++) {
      if (Letters.isApostrophe(typed.charAt(at))) {
        return cased.replace('\'', typed.charAt(at));
      }
    }
    return cased;
  }

  /**
   * A stray small letter leaves a word in capitals, unless it is the first letter or a plural's.
   */
  private static boolean isShouted(String typed, WordRules rules) {
    if (typed.length() < 2 || !Character.isUpperCase(typed.charAt(0))) {
      return false;
    }
    int small = 0;
    for (int at = 0; at < typed.length(); at++) {
      small += Character.isLowerCase(typed.charAt(at)) ? 1 : 0;
    }
    return rules.upper(typed).equals(typed)
        || (CAPITALS_A_SLIP * small < typed.length() && !typed.endsWith("s"));
  }
}

package org.bloomspell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Limits a word with a hyphen or a possessive to three chances of a false positive. It could be
 * listed whole or part by part, in three cases each. So the filter's answer alone is trusted only
 * for the whole as it is written, and for two cases of each part.
 */
public final class JoinedWords {
  /** A part of at most this many capitals is taken for an acronym, unless it is a possessive. */
  private static final int LONGEST_ACRONYM = 4;

  /** The micro sign, which begins units. It is a different character from the Greek letter. */
  private static final char MICRO_SIGN = '\u00B5';

  private JoinedWords() {}

  /** Returns whether a key has a hyphen or, in English, a possessive. */
  public static boolean isJoined(String key, boolean english) {
    return key.indexOf('-') >= 0 || (english && isPossessive(key));
  }

  private static boolean isPossessive(String key) {
    return key.length() > 2 && (key.endsWith("'s") || key.endsWith("'S"));
  }

  /** Returns whether a filter is believed if it holds a key that would make a joined word known. */
  public static boolean isBelieved(String key, String word) {
    if (key.length() >= word.length() || isJoined(key, true)) {
      return key.equals(word);
    }
    if (!has(key, Character::isUpperCase)) {
      return true;
    }
    boolean capitals = !has(key, Character::isLowerCase);
    return has(word, Character::isLowerCase)
        ? word.contains(key)
        : capitals
            == (key.length() <= LONGEST_ACRONYM
                && !word.contains(key.toUpperCase(Locale.ROOT) + "'S"));
  }

  /**
   * Returns the forms with capitals that must be stored beside a key, since the keys that are
   * believed would not find them.
   */
  public static List<String> capitalForms(
      String key, WordRules rules, boolean english, Predicate<String> keys) {
    boolean abbreviation = key.endsWith(".");
    if (rules.isVerbatim() || rules.ignoresCase() || !(abbreviation || isJoined(key, english))) {
      return List.of();
    }
    List<String> forms = new ArrayList<>();
    if (rules.lower(key).equals(key)) {
      forms.add(rules.capitalize(key));
    }
    if (!abbreviation) {
      forms.add(WordRules.normalize(rules.upper(key)));
    }
    return forms.stream()
        .distinct()
        .filter(form -> !keys.test(form) && !hasParts(form, rules, english, keys))
        .toList();
  }

  private static boolean hasParts(
      String word, WordRules rules, boolean english, Predicate<String> keys) {
    for (String part : word.split("-", -1)) {
      String base =
          part.substring(
              0, part.length() - (english && isPossessive(part) ? 2 : part.endsWith(".") ? 1 : 0));
      if (isCheckable(part)
          && !rules.isKnown(base, key -> isBelieved(key, word) && keys.test(key))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether a part is looked up. Single letters are symbols, and anything with a digit is a
   * number or a name.
   */
  public static boolean isCheckable(String part) {
    int letters = 0;
    for (int i = 0; i < part.length(); i += Character.charCount(part.codePointAt(i))) {
      if (Character.isDigit(part.codePointAt(i)) || part.charAt(i) == MICRO_SIGN) {
        return false;
      }
      letters += Character.isAlphabetic(part.codePointAt(i)) || part.charAt(i) == '\'' ? 1 : 0;
    }
    return letters > 1;
  }

  private static boolean has(String text, IntPredicate kind) {
    for (int at = 0; at < text.length(); at++) {
      if (kind.test(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }
}

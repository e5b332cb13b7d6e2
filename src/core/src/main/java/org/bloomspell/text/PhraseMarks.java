package org.bloomspell.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The keys that mark a word as part of a stored phrase. Only a marked word is looked up with its
 * neighbours, so those lookups add nothing to the rate at which other words pass. Two marks make a
 * false one as rare as the square of that rate.
 */
public final class PhraseMarks {
  /** A longer phrase is not found in running text. */
  public static final int MOST_WORDS = 6;

  private PhraseMarks() {}

  /** Returns the words of a key that is a phrase, and nothing for any other. */
  public static List<String> wordsOf(String key, WordRules rules) {
    if (rules.isVerbatim() || key.indexOf(' ') < 0) {
      return List.of();
    }
    List<String> words = new ArrayList<>();
    new WordScanner(key.toCharArray(), false)
        .scan(
            0,
            key.length(),
            (start, end) -> words.addAll(List.of(key.substring(start, end).split("-", -1))));
    return key.split(" ", -1).length <= MOST_WORDS ? words : List.of();
  }

  /** Returns a word's marks, unless some keys answer for it alone. */
  public static List<String> neededBy(String word, WordRules rules, Predicate<String> keys) {
    return keys.test(word) || keys.test(rules.lower(word)) ? List.of() : of(word, rules);
  }

  /** Returns a word's marks, which begin with a control code and so are no word's key. */
  public static List<String> of(String word, WordRules rules) {
    String lower = rules.lower(rules.key(word));
    return List.of('\1' + lower, '\2' + lower);
  }
}

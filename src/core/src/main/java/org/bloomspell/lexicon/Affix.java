package org.bloomspell.lexicon;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * One prefix or suffix rule.
 *
 * @param cross whether it may join an affix at the other end
 * @param flags the flags that it passes on, a character each
 * @param condition what each letter at that end of the word must be: some letters, or after a ^ any
 *     but those
 * @param elided the elided words, such as l', that this rule stands for in place of adding text
 */
public record Affix(
    char flag,
    boolean cross,
    String strip,
    String add,
    String flags,
    List<String> condition,
    BitSet elided) {

  /** Takes a condition such as [^aeiou]y apart. */
  public static List<String> condition(String pattern) {
    List<String> letters = new ArrayList<>();
    int at = 0;
    while (at < pattern.length() && !pattern.equals(".")) {
      char c = pattern.charAt(at);
      int close = c == '[' ? pattern.indexOf(']', at) : at;
      close = close < 0 ? pattern.length() : close;
      letters.add(c == '[' ? pattern.substring(at + 1, close) : c == '.' ? "^" : String.valueOf(c));
      at = close + 1;
    }
    return letters;
  }

  private static boolean allows(String letters, char letter) {
    return letters.indexOf(letter) >= 0 != letters.startsWith("^");
  }

  /** Returns whether it might fit a word that has this letter at its end, or at its start. */
  public boolean mayFit(char letter, boolean suffix) {
    return (strip.isEmpty() || strip.charAt(suffix ? strip.length() - 1 : 0) == letter)
        && (condition.isEmpty()
            || allows(condition.get(suffix ? condition.size() - 1 : 0), letter));
  }

  /** Returns whether it fits a word, and leaves at least {@code left} of its letters. */
  public boolean fits(String word, boolean suffix, int left) {
    if (word.length() < Math.max(strip.length() + left, condition.size())) {
      return false;
    }
    int start = suffix ? word.length() - condition.size() : 0;
    for (int i = condition.size() - 1; i >= 0; i--) {
      if (!allows(condition.get(i), word.charAt(start + i))) {
        return false;
      }
    }
    return suffix ? word.endsWith(strip) : word.startsWith(strip);
  }

  public String applyTo(String word, boolean suffix) {
    return suffix
        ? word.substring(0, word.length() - strip.length()).concat(add)
        : add.concat(word.substring(strip.length()));
  }

  /** Returns the word that it was put on, given a form that has it. */
  public String removeFrom(String form, boolean suffix) {
    return suffix
        ? form.substring(0, form.length() - add.length()).concat(strip)
        : strip.concat(form.substring(add.length()));
  }
}

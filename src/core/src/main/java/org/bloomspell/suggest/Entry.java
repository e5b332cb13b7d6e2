package org.bloomspell.suggest;

/**
 * How a word is spelled in the graph: in lower case, so that the search ignores case, and then a
 * mark that ends it and restores its capitals.
 */
final class Entry {
  /** Longer words are left out of the graph, and get no suggestions. */
  static final int LONGEST_WORD = 64;

  /** The longest entry: a word, a mark, and the word again. */
  static final int LONGEST = 2 * LONGEST_WORD + 1;

  static final char LOWER = 0;
  static final char TITLE = 1;
  static final char UPPER = 2;

  /** The word follows as it is written. */
  static final char MIXED = 3;

  private Entry() {}

  static boolean fits(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < ' ') {
        return false;
      }
    }
    return !word.isEmpty() && word.length() <= LONGEST_WORD;
  }

  static int sharedLength(String a, String b) {
    int shared = 0;
    while (shared < a.length() && shared < b.length() && a.charAt(shared) == b.charAt(shared)) {
      shared++;
    }
    return shared;
  }

  static boolean isMark(int label) {
    return label <= MIXED;
  }

  static String of(String word) {
    String folded = fold(word);
    if (folded.equals(word)) {
      return folded + LOWER;
    }
    for (char mark = TITLE; mark < MIXED; mark++) {
      if (restore(folded, mark).equals(word)) {
        return folded + mark;
      }
    }
    return folded + MIXED + word;
  }

  static String word(CharSequence entry) {
    String text = entry.toString();
    int end = 0;
    while (end < text.length() && !isMark(text.charAt(end))) {
      end++;
    }
    if (end == text.length()) {
      return text;
    }
    return text.charAt(end) == MIXED
        ? text.substring(end + 1)
        : restore(text.substring(0, end), text.charAt(end));
  }

  /** Lowers each character on its own, which keeps the length. */
  static String fold(String word) {
    int lower = 0;
    while (lower < word.length() && word.charAt(lower) >= 'a' && word.charAt(lower) <= 'z') {
      lower++;
    }
    if (lower == word.length()) {
      return word;
    }
    char[] chars = word.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.toLowerCase(chars[i]);
    }
    return new String(chars);
  }

  private static String restore(String folded, char mark) {
    char[] chars = folded.toCharArray();
    int capitals = mark == UPPER ? chars.length : Math.min(mark, chars.length);
    for (int i = 0; i < capitals; i++) {
      chars[i] = Character.toUpperCase(chars[i]);
    }
    return new String(chars);
  }
}

package org.bloomspell.suggest;

import java.text.Normalizer;

/** Which letters differ only by an accent, and which stand for two. */
public final class Accents {
  private static final int TABLE_END = 0x2000;
  private static final String STROKED = "łøđıħς";
  private static final String UNSTROKED = "lodihσ";
  private static final String JOINED = "ßæœäöüåø";
  private static final String SPELLED_OUT = "ssaeoeaeoeueaaoe";

  /** Filled as letters turn up. Threads that race write the same value. */
  private static final char[] BASES = new char[TABLE_END];

  private Accents() {}

  static char base(char letter) {
    if (letter < 0x80 || letter >= TABLE_END) {
      return letter;
    }
    char base = BASES[letter];
    if (base == 0) {
      int stroked = STROKED.indexOf(letter);
      base =
          stroked >= 0
              ? UNSTROKED.charAt(stroked)
              : Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD).charAt(0);
      BASES[letter] = base;
    }
    return base;
  }

  /** Returns how many of a word's letters have an accent. */
  public static int count(String word) {
    int count = 0;
    for (int at = 0; at < word.length(); at++) {
      count += base(word.charAt(at)) == word.charAt(at) ? 0 : 1;
    }
    return count;
  }

  public static String without(String word) {
    char[] letters = word.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      letters[at] = base(letters[at]);
    }
    return new String(letters);
  }

  /** Returns the two letters written for one such as ß, or an empty string. */
  static String spelledOut(char letter) {
    int index = letter < 0x80 ? -1 : JOINED.indexOf(letter);
    return index < 0 ? "" : SPELLED_OUT.substring(2 * index, 2 * index + 2);
  }

  /** Returns the letters for which two others may be written. */
  static String joined(char first, char second) {
    String letters = "";
    for (int i = 0; (second == 'e' || second == first) && i < JOINED.length(); i++) {
      if (SPELLED_OUT.charAt(2 * i) == first && SPELLED_OUT.charAt(2 * i + 1) == second) {
        letters += JOINED.charAt(i);
      }
    }
    return letters;
  }
}

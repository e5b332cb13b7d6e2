package org.bloomspell.english;

import org.bloomspell.context.NumberTable;
import org.bloomspell.io.Resources;

/** What is known of words beyond any dictionary: wide lists, published source code, and letters. */
public final class Vocabulary {
  /** The level of a word that a spelling dictionary has, in any kind of English. */
  public static final int COMMON = 2;

  /** The level of a word that most programs use. */
  public static final int EVERYWHERE = 5;

  private static final int SYMBOLS = 27;
  private static final int EDGE = 26;

  /** A word's number holds both of its levels. */
  private static final NumberTable WORDS =
      NumberTable.read(Resources.bytes(Vocabulary.class, "english/vocabulary.table"));

  private static final String LETTERS = letters();

  private Vocabulary() {}

  private static String letters() {
    StringBuilder costs = new StringBuilder();
    for (String line : Resources.lines(Vocabulary.class, "english/letters.txt")) {
      costs.append(line, line.length() - SYMBOLS, line.length());
    }
    return costs.toString();
  }

  private static int levels(String word) {
    return Math.max(0, WORDS.get(NumberTable.hash(word)));
  }

  /** Returns whether a word is listed, or used. */
  public static boolean has(String word) {
    return levels(word) > 0;
  }

  /** Returns 1 for a rare word, a name or a term of programming, {@link #COMMON}, or else 0. */
  public static int listed(String word) {
    return levels(word) / (EVERYWHERE + 1);
  }

  /** Returns how widely source code uses a word, from 0 to 5, each level twice the one before. */
  public static int used(String word) {
    return levels(word) % (EVERYWHERE + 1);
  }

  /** Returns how unlike a word some small letters are, in nats. */
  public static double surprise(String word) {
    int thirds = 0;
    int history = EDGE * SYMBOLS + EDGE;
    for (int at = 0; at <= word.length(); at++) {
      int symbol = at == word.length() ? EDGE : word.charAt(at) - 'a';
      if (at == word.length() || (symbol >= 0 && symbol < EDGE)) {
        thirds += Character.digit(LETTERS.charAt(history * SYMBOLS + symbol), Character.MAX_RADIX);
        history = history % SYMBOLS * SYMBOLS + symbol;
      }
    }
    return thirds / 3.0;
  }
}

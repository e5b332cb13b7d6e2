package org.bloomspell.check.document;

import org.bloomspell.english.Vocabulary;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.suggest.Effort;
import org.bloomspell.text.Letters;

/** Chooses how widely to search for the corrections of a word in a document. */
final class SearchEffort {
  private SearchEffort() {}

  static Effort of(
      String word,
      boolean inCode,
      char[] text,
      int start,
      int end,
      boolean neighboured,
      DictionarySet dictionaries) {
    if (!dictionaries.mayBeEnglish() || (!inCode && standsAlone(text, start, end))) {
      return Effort.FULL;
    }
    if (!mayBeSpelledByEar(word, dictionaries)) {
      return Effort.TERM;
    }
    return neighboured ? Effort.WIDE : Effort.FULL;
  }

  /** A word that has a line of prose to itself is searched as the suggest command searches it. */
  private static boolean standsAlone(char[] text, int start, int end) {
    int from = start;
    while (from > 0 && text[from - 1] != '\n' && !Character.isLetter(text[from - 1])) {
      from--;
    }
    int to = end;
    while (to < text.length && text[to] != '\n' && !Character.isLetter(text[to])) {
      to++;
    }
    return (from == 0 || text[from - 1] == '\n') && (to == text.length || text[to] == '\n');
  }

  /** Initials are not, nor a foreign name, nor a term that is in wide use or its possessive. */
  private static boolean mayBeSpelledByEar(String word, DictionarySet dictionaries) {
    int length = word.length() - (word.endsWith("'s") || word.endsWith("’s") ? 2 : 0);
    for (int at = 0; at < length; at++) {
      if (word.charAt(at) >= 0x80 && !Letters.isApostrophe(word.charAt(at))) {
        return false;
      }
    }
    return length > 2 && !Vocabulary.has(dictionaries.rules().lower(word.substring(0, length)));
  }
}

package org.bloomspell.check.document;

import org.bloomspell.english.Vocabulary;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.suggest.Effort;
import org.bloomspell.text.Letters;

/** Chooses how widely to search for the corrections of a word in a document. */
final class SearchEffort {
  private static final int WIDELY_USED = 4;

  private SearchEffort() {}

  static Effort of(
      String word, boolean inCode, char[] text, int start, int end, DictionarySet dictionaries) {

    if (!dictionaries.mayBeEnglish() || (!inCode && standsAlone(text, start, end))) {
      return Effort.FULL;
    }
    int length = word.length() - (word.endsWith("'s") || word.endsWith("’s") ? 2 : 0);
    String bare = dictionaries.rules().lower(word.substring(0, length));
    // Abbreviations, foreign names and listed terms are not spelled by ear, so they get less
    // search.
    if (length > 2 && isAscii(bare) && !Vocabulary.has(bare)) {
      return Effort.WIDE;
    }
    return length > 2 && Vocabulary.used(bare) >= WIDELY_USED ? Effort.JARGON : Effort.TERM;
  }

  private static boolean isAscii(String word) {
    for (int at = 0; at < word.length(); at++) {
      if (word.charAt(at) >= 0x80 && !Letters.isApostrophe(word.charAt(at))) {
        return false;
      }
    }
    return true;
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
}

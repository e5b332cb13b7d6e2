package org.bloomspell.check.document;

import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.text.Letters;

/** Finds the mistakes that reach beyond a word's letters: a stray space, or a late apostrophe. */
public final class MisplacedMarks {
  /** A neighbour must fit in the text that a finding keeps. */
  private static final int LONGEST = 24;

  private static final int LONGEST_QUOTATION = 500;

  /** A misplaced space is at most this many letters from where it belongs. */
  private static final int FURTHEST_SPACE = 2;

  private final DictionarySet dictionaries;
  private final char[] text;

  /** Takes the text as it is written. */
  public MisplacedMarks(DictionarySet dictionaries, char[] text) {
    this.dictionaries = dictionaries;
    this.text = text;
  }

  private char at(int index) {
    return index >= 0 && index < text.length ? text[index] : '\n';
  }

  /** Returns the end of an unknown word, which takes in an apostrophe that belongs inside it. */
  public int end(int start, int end) {
    if (!Letters.isApostrophe(at(end)) || !dictionaries.mayBeEnglish()) {
      return end;
    }
    String word = new String(text, start, end - start);
    for (int cut = Math.max(1, word.length() - 2); cut < word.length(); cut++) {
      if (!word.endsWith("s")
          && dictionaries.isKnown(word.substring(0, cut) + "'" + word.substring(cut))) {
        return mayBeQuoted(start) ? end : end + 1;
      }
    }
    return end;
  }

  private boolean mayBeQuoted(int start) {
    for (int at = start - 1; at >= Math.max(0, start - LONGEST_QUOTATION); at--) {
      if ("'‘`".indexOf(text[at]) >= 0 && !Character.isLetterOrDigit(at(at - 1))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the {@link org.bloomspell.check.Verdict#join} of an unknown word, or 0. */
  public int join(int start, int end) {
    if (at(start - 1) == ' ' && Character.isLowerCase(at(start))) {
      int first = edge(start - 2, -1) + 1;
      if (isWordWithout(first, start - 1, end)) {
        return first - start;
      }
    }
    if (at(end) == ' ' && Character.isLowerCase(at(end + 1))) {
      int last = edge(end + 1, 1);
      return isWordWithout(start, end, last) ? last - end : 0;
    }
    return 0;
  }

  /** Returns whether a word and a neighbour are two known words with their space elsewhere. */
  public boolean hasSpaceOutOfPlace(int start, int end) {
    return (at(start - 1) == ' ' && isTwoOtherWords(edge(start - 2, -1) + 1, start - 1, end))
        || (at(end) == ' ' && isTwoOtherWords(start, end, edge(end + 1, 1)));
  }

  private boolean isTwoOtherWords(int start, int space, int end) {
    String letters = new String(text, start, end - start).replace(" ", "");
    int written = space - start;
    for (int cut = Math.max(1, written - FURTHEST_SPACE);
        cut <= Math.min(letters.length() - 1, written + FURTHEST_SPACE);
        cut++) {
      if (written > 0
          && written < letters.length()
          && isWord(letters.substring(0, cut))
          && isWord(letters.substring(cut))) {
        return true;
      }
    }
    return false;
  }

  /** Dictionaries list every single letter as a word, so only a, A and I count. */
  private boolean isWord(String letters) {
    return letters.length() > 1 ? dictionaries.isCertain(letters) : "aAI".contains(letters);
  }

  private int edge(int from, int step) {
    int at = from;
    while (Math.abs(at - from) < LONGEST && Character.isLetter(at(at))) {
      at += step;
    }
    return at;
  }

  private boolean isWordWithout(int start, int space, int end) {
    return start < space
        && (Letters.isSpace(at(start - 1)) || "(\"“".indexOf(at(start - 1)) >= 0)
        && (Letters.isSpace(at(end)) || ".,;:!?)\"”".indexOf(at(end)) >= 0)
        && dictionaries.isCertain(
            new String(text, start, space - start) + new String(text, space + 1, end - space - 1));
  }
}

package org.bloomspell.text;

/**
 * Finds the words in text, in one pass. It first takes a run: letters, digits and the punctuation
 * that addresses and names are made of. A run that is not prose is dropped whole; the others are
 * cut into words.
 */
public final class WordScanner {
  /** A longer run is data, not language. */
  static final int MAX_RUN = 100_000;

  private static final int LONGEST_ADDRESS = 500;

  /** Takes the place of a word, which may hold digits, hyphens and apostrophes. */
  public interface Sink {
    void word(int start, int end);
  }

  private static final boolean[] ASCII_RUN = new boolean[0x80];

  static {
    for (char c = 0; c < ASCII_RUN.length; c++) {
      ASCII_RUN[c] = Character.isLetterOrDigit(c) || "_-./\\@+~'".indexOf(c) >= 0;
    }
  }

  private final char[] text;
  private final boolean code;
  private final NonWords nonWords;

  /** Makes a scanner. In code, identifiers are reported in parts. */
  public WordScanner(char[] text, boolean code) {
    this.text = text;
    this.code = code;
    this.nonWords = new NonWords(text, code);
  }

  /** Reports each word of a range, which is the whole text or lies between spaces. */
  public void scan(int from, int to, Sink sink) {
    int at = from;
    while (at < to) {
      char c = text[at];
      at = c < 0x80 && !ASCII_RUN[c] ? at + 1 : run(at, sink);
    }
  }

  /** Returns whether the letter at an index is language, and not part of an address or of data. */
  public boolean isLanguage(int index) {
    int at = index;
    while (at > 0 && index - at < LONGEST_ADDRESS && !Letters.isSpace(text[at - 1])) {
      at--;
    }
    while (true) {
      int end = at;
      while (end < text.length && end - at <= LONGEST_ADDRESS && isRunCharacter(text[end])) {
        end++;
      }
      int skipTo = end == at || end - at > LONGEST_ADDRESS ? end : nonWords.skip(at, end);
      if (Math.max(skipTo, end) > index) {
        return skipTo <= index;
      }
      at = Math.max(at + 1, Math.max(skipTo, end));
    }
  }

  /** Handles the run that begins here, and returns where it ends. */
  private int run(int start, Sink sink) {
    int end = start;
    while (end < text.length && Letters.isAsciiLetter(text[end])) {
      end++;
    }

    while (end < text.length && isRunCharacter(Character.codePointAt(text, end))) {
      end += Character.charCount(Character.codePointAt(text, end));
    }
    if (end == start) {
      return start + Character.charCount(Character.codePointAt(text, start));
    }
    int skipTo = end - start > MAX_RUN ? end : nonWords.skip(start, end);
    if (skipTo > start) {
      return skipTo;
    }
    int at = start;
    while (at < end) {
      int c = Character.codePointAt(text, at);
      at = Letters.isLetterOrDigit(c) ? word(at, end, sink) : at + Character.charCount(c);
    }
    return end;
  }

  static boolean isRunCharacter(int c) {
    if (c < 0x80) {
      return ASCII_RUN[c];
    }
    return Character.isLetterOrDigit(c)
        || Letters.isMark(c)
        || Letters.isGlue(c)
        || Letters.isLink(c);
  }

  /** Reports the word that begins at a letter or digit, and returns where it ends. */
  private int word(int start, int limit, Sink sink) {
    boolean unspaced = Letters.isUnspaced(Character.codePointAt(text, start));
    int end = start;
    while (end < limit && Letters.isAsciiLetter(text[end])) {
      end++;
    }
    int at = end;
    boolean linked = false;
    while (at < limit) {
      int c = Character.codePointAt(text, at);
      int next = at + Character.charCount(c);
      if (Letters.isLetterOrDigit(c) && Letters.isUnspaced(c) == unspaced) {
        end = next;
        linked = false;
      } else if (at == end && (c == Letters.PADDING || Letters.isMark(c))) {
        end = next;
      } else if (Letters.isLink(c) && !linked) {
        linked = true;
      } else if (!Letters.isGlue(c) && !(Letters.isMark(c) && !linked)) {
        break;
      }
      at = next;
    }
    if (code) {
      Identifiers.split(text, start, end, sink);
    } else {
      sink.word(start, end);
    }
    return end;
  }
}

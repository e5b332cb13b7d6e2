package org.bloomspell.text;

/**
 * Finds the words in text, in one pass. It first takes a run: letters, digits and the punctuation
 * that addresses and names are made of. A run that is not prose is dropped whole; the others are
 * cut into words.
 */
public final class WordScanner {
  /** A longer run is data, not language. */
  static final int MAX_RUN = 100_000;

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
  private final Sink sink;
  private final NonWords nonWords;

  private WordScanner(char[] text, boolean code, Sink sink) {
    this.text = text;
    this.code = code;
    this.sink = sink;
    this.nonWords = new NonWords(text, code);
  }

  /** Reports each word in order. In code, identifiers are reported in parts. */
  public static void scan(char[] text, boolean code, Sink sink) {
    WordScanner scanner = new WordScanner(text, code, sink);
    int at = 0;
    while (at < text.length) {
      at = scanner.next(at, !code);
    }
  }

  /** Scans without the shortcut for plain words, so that tests can hold the two together. */
  static void scanGenerally(char[] text, Sink sink) {
    WordScanner scanner = new WordScanner(text, false, sink);
    int at = 0;
    while (at < text.length) {
      at = scanner.next(at, false);
    }
  }

  /** Handles the next run, and returns where it ends. */
  private int next(int from, boolean shortcut) {
    char[] chars = text;
    int start = from;
    while (start < chars.length && chars[start] < 0x80 && !ASCII_RUN[chars[start]]) {
      start++;
    }
    int end = start;
    while (end < chars.length && Letters.isAsciiLetter(chars[end])) {
      end++;
    }
    if (shortcut
        && end > start
        && end - start < NonWords.SHORTEST_ENCODED
        && standsAlone(start, end)) {
      sink.word(start, end);
      return end;
    }
    return start < chars.length ? run(start, end) : start;
  }

  /** Most words have a space before them, and a space or a stop after. */
  private boolean standsAlone(int start, int end) {
    if (start == 0 || end + 1 >= text.length || text[start - 1] > ' ') {
      return false;
    }
    return text[end] <= ' ' || text[end] == ',' || (text[end] == '.' && text[end + 1] <= ' ');
  }

  private int run(int start, int known) {
    int end = known;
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
      at = Letters.isLetterOrDigit(c) ? word(at, end) : at + Character.charCount(c);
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
  private int word(int start, int limit) {
    boolean unspaced = Letters.isUnspaced(Character.codePointAt(text, start));
    int end = start;
    int at = start;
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

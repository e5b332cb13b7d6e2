package org.bloomspell.text;

import java.util.ArrayList;
import java.util.List;

/** Follows the comments that switch checking off, from one passage to the next. */
final class Directives {
  private static final String PREFIX = "bloomspell:";

  /** Horspool's table: how far ahead of each character the prefix could end, at the nearest. */
  private static final byte[] LEAPS = new byte[0x80];

  static {
    for (int c = 0; c < LEAPS.length; c++) {
      LEAPS[c] = (byte) (PREFIX.length() - 1 - PREFIX.lastIndexOf(c, PREFIX.length() - 2));
    }
  }

  private boolean off;
  private int openedAt = -1;

  /** How many more lines are ignored, counting the one in which the last passage ended. */
  private int linesToIgnore;

  /**
   * Returns where in the last text the region began that is still open, or −1 if it began earlier
   * or there is none.
   */
  int openedAt() {
    return openedAt;
  }

  boolean isOff() {
    return off;
  }

  List<Passage.Span> silenced(char[] text) {
    openedAt = -1;
    if (linesToIgnore > 0 || mayHoldPrefix(text)) {
      return follow(new String(text));
    }
    return off ? List.of(new Passage.Span(0, text.length)) : List.of();
  }

  /** Leaps to where the prefix could end, which is cheaper than making a string to search. */
  private static boolean mayHoldPrefix(char[] text) {
    for (int at = PREFIX.length() - 1; at < text.length; at += LEAPS[text[at] & 0x7F]) {
      if (text[at] == ':' && text[at - 1] == 'l' && text[at - 2] == 'l' && text[at - 4] == 'p') {
        return true;
      }
    }
    return false;
  }

  private List<Passage.Span> follow(String text) {
    List<Passage.Span> spans = new ArrayList<>();
    int ignoredTo = linesToIgnore > 0 ? ignoreLines(text, 0, 0, spans) : 0;
    int nextLineTo = 0;
    int offFrom = 0;
    for (int at = text.indexOf(PREFIX); at >= 0; at = text.indexOf(PREFIX, at + 1)) {
      boolean nextToo = says(text, at, "ignore-next-line");
      if (nextToo ? at >= nextLineTo : at >= ignoredTo && says(text, at, "ignore")) {
        int start = at;
        while (start > ignoredTo && !Letters.isLineEnd(text.charAt(start - 1))) {
          start--;
        }
        linesToIgnore = nextToo ? 2 : 1;
        nextLineTo = nextToo ? endOfLine(text, at) : nextLineTo;
        ignoredTo = ignoreLines(text, start, at, spans);
      } else if (!off && says(text, at, "off")) {
        off = true;
        offFrom = at;
        openedAt = at;
      } else if (off && says(text, at, "on")) {
        off = false;
        spans.add(new Passage.Span(offFrom, at));
      }
    }
    if (off) {
      spans.add(new Passage.Span(offFrom, text.length()));
    }
    return spans;
  }

  private int ignoreLines(String text, int start, int from, List<Passage.Span> spans) {
    int end = endOfLine(text, from);
    while (end < text.length() && --linesToIgnore > 0) {
      end = endOfLine(text, end + (text.startsWith("\r\n", end) ? 2 : 1));
    }
    spans.add(new Passage.Span(start, end));
    return end;
  }

  private static int endOfLine(String text, int from) {
    int end = from;
    while (end < text.length() && !Letters.isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean says(String text, int at, String word) {
    int end = at + PREFIX.length() + word.length();
    return text.startsWith(word, at + PREFIX.length())
        && (end == text.length() || !Letters.isAsciiLetter(text.charAt(end)));
  }
}

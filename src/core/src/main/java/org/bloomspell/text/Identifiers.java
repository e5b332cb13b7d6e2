package org.bloomspell.text;

import java.util.List;
import java.util.Locale;

/** Cuts a word of source code into the words it is made of. */
public final class Identifiers {
  /** Shorter fragments are mostly abbreviations, such as buf and idx. */
  private static final int SHORTEST = 4;

  private static final List<String> CONTRACTED = List.of("s", "t", "d", "m", "ll", "re", "ve");

  private Identifiers() {}

  static void split(char[] text, int start, int end, WordScanner.Sink sink) {
    int at = start;
    while (at < end) {
      int c = Character.codePointAt(text, at);
      if (Character.isDigit(c) && (at == start || Letters.isLink(text[at - 1]))) {
        while (at < end && !Letters.isLink(text[at])) {
          at++; // A number keeps its base and its unit: 0xfeed, 30msec.
        }
      } else if (Character.isLetter(c) && !Letters.isApostrophe(c)) {
        at = fragment(text, at, end, sink);
      } else {
        at += Character.charCount(c);
      }
    }
  }

  private static int fragment(char[] text, int start, int limit, WordScanner.Sink sink) {
    int capitals = start;
    while (capitals < limit && Character.isUpperCase(text[capitals])) {
      capitals++;
    }
    int end = capitals;
    while (end < limit && continuesInLowerCase(Character.codePointAt(text, end))) {
      end += Character.charCount(Character.codePointAt(text, end));
    }
    end = Math.max(end, start + Character.charCount(Character.codePointAt(text, start)));
    int resume = end;
    if (capitals - start > 1 && end > capitals && Character.isLowerCase(text[capitals])) {

      end = endOfCapitals(text, capitals, end);
      resume = end == capitals ? resume : end;
    } else {
      end = withContraction(text, end, limit);
      resume = end;
    }
    if (end - start >= SHORTEST) {
      sink.word(start, end);
    }
    return resume;
  }

  /**
   * Returns where a word of several capitals ends, when small letters follow. URLs and ORed have an
   * ending, but in HTTPServer the last capital begins the next word.
   */
  public static int endOfCapitals(char[] text, int firstSmall, int end) {
    boolean ending =
        end - firstSmall <= 3 && isEnding(new String(text, firstSmall, end - firstSmall));
    return ending || !Character.isLetter(text[firstSmall]) ? firstSmall : firstSmall - 1;
  }

  public static boolean isEnding(String letters) {
    return switch (letters) {
      case "s", "es", "d", "ed", "ing", "ll", "re", "ve" -> true;
      default -> false;
    };
  }

  private static boolean continuesInLowerCase(int c) {
    return (Character.isLetter(c) && !Character.isUpperCase(c) && !Letters.isApostrophe(c))
        || Letters.isMark(c)
        || Letters.isGlue(c);
  }

  /** An apostrophe in code mostly opens a string, as in f'text', unless a contraction follows. */
  private static int withContraction(char[] text, int end, int limit) {
    if (end == limit || !Letters.isApostrophe(text[end])) {
      return end;
    }
    int first = end + 1;
    while (first < limit && text[first] == Letters.PADDING) {
      first++;
    }
    int after = first;
    while (after < limit && after < first + 3 && Letters.isAsciiLetter(text[after])) {
      after++;
    }
    return CONTRACTED.contains(new String(text, first, after - first).toLowerCase(Locale.ROOT))
        ? after
        : end;
  }
}

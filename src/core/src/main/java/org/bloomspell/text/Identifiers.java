package org.bloomspell.text;

import java.util.Locale;
import java.util.Set;

/** Cuts a word of source code into the words it is made of. */
public final class Identifiers {
  /** Shorter fragments are mostly abbreviations, such as buf and idx. */
  private static final int SHORTEST = 4;

  private static final int LONGEST_ENDING = 3;
  private static final Set<String> ENDINGS =
      Set.of("s", "es", "d", "ed", "ing", "ll", "re", "ve", "m");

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
        int last = endOfWord(text, at, end);
        if (last - at >= SHORTEST) {
          sink.word(at, last);
        }
        at = afterEnding(text, last, end);
      } else {
        at += Character.charCount(c);
      }
    }
  }

  /**
   * Returns where the word ends that starts at a letter. It leaves out the endings of URLs and of
   * user's, and keeps the whole of don't.
   */
  public static int endOfWord(char[] text, int start, int limit) {
    int capitals = start;
    while (capitals < limit && Character.isUpperCase(text[capitals])) {
      capitals++;
    }
    int first = Character.codePointAt(text, start);
    int end = Math.max(capitals, start + Character.charCount(first));
    while (end < limit && continues(Character.codePointAt(text, end), first)) {
      end += Character.charCount(Character.codePointAt(text, end));
    }
    if (capitals - start > 1 && end > capitals && Character.isLowerCase(text[capitals])) {
      // In HTTPServer the last capital begins the next word.
      return afterEnding(text, capitals, limit) == end ? capitals : capitals - 1;
    }
    String contracted =
        end < limit && Letters.isApostrophe(text[end]) ? lettersFrom(text, end + 1, limit) : "";
    String letters = Letters.withoutInvisibles(contracted);
    return letters.equalsIgnoreCase("t") || letters.equalsIgnoreCase("nt")
        ? end + 1 + contracted.length()
        : end;
  }

  /**
   * Returns where the next word may start. An apostrophe with no ending after it opens a string, as
   * in f'text'.
   */
  public static int afterEnding(char[] text, int end, int limit) {
    boolean apostrophe = end < limit && Letters.isApostrophe(text[end]);
    int from = apostrophe ? end + 1 : end;
    String letters =
        apostrophe || (end < limit && Character.isLowerCase(text[end]))
            ? lettersFrom(text, from, limit)
            : "";
    return ENDINGS.contains(Letters.withoutInvisibles(letters).toLowerCase(Locale.ROOT))
        ? from + letters.length()
        : end;
  }

  /** Returns enough of the letters in one case to tell whether they are an ending. */
  private static String lettersFrom(char[] text, int start, int limit) {
    int first = start;
    while (first < limit && text[first] == Letters.PADDING) {
      first++;
    }
    int end = first;
    while (end < limit
        && end - first <= LONGEST_ENDING
        && Character.isLetter(text[end])
        && Character.isUpperCase(text[end]) == Character.isUpperCase(text[first])) {
      end++;
    }
    return new String(text, start, end - start);
  }

  private static boolean continues(int c, int first) {
    return Character.isLetter(c)
        ? !Character.isUpperCase(c)
            && !Letters.isApostrophe(c)
            && Letters.isUnspaced(c) == Letters.isUnspaced(first)
        : c >= 0x80 && (Letters.isMark(c) || Letters.isGlue(c));
  }
}

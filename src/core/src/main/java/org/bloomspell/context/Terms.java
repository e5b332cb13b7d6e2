package org.bloomspell.context;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.text.Letters;

/** Cuts text into what people type as one word: ps5, t-shirt, 3/4 and l'eau are each one term. */
public final class Terms {
  private static final String INSIDE = "./";

  /**
   * The first of Hangul's compatibility letters, and each one's form at the start of a syllable, or
   * a space.
   */
  private static final char FIRST_HANGUL_LETTER = 'ㄱ';

  private static final String AT_THE_START = "ᄀᄁ ᄂ  ᄃᄄᄅ       ᄆᄇᄈ ᄉᄊᄋᄌᄍᄎᄏᄐᄑᄒ";

  /** The same for the letters that end a syllable, which may yet start the next. */
  private static final char FIRST_HANGUL_FINAL = 'ᆨ';

  private static final String[] FINALS =
      "ᄀ ᄁ ᄀᄉ ᄂ ᄂᄌ ᄂᄒ ᄃ ᄅ ᄅᄀ ᄅᄆ ᄅᄇ ᄅᄉ ᄅᄐ ᄅᄑ ᄅᄒ ᄆ ᄇ ᄇᄉ ᄉ ᄊ ᄋ ᄌ ᄎ ᄏ ᄐ ᄑ ᄒ".split(" ", -1);

  private Terms() {}

  /** Returns whether a letter, a digit or a mark is at an offset. */
  public static boolean isLetterOrDigit(String text, int at) {
    return at >= 0
        && at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || Letters.isMark(text.charAt(at)));
  }

  /** Returns whether a character is part of a term. The last of a text may be half of one. */
  public static boolean isInTerm(String text, int at, boolean unfinished) {
    char c = text.charAt(at);
    boolean links = Letters.isHyphen(c) || Letters.isApostrophe(c);
    return isLetterOrDigit(text, at)
        || ((links || INSIDE.indexOf(c) >= 0)
            && isLetterOrDigit(text, at - 1)
            && (isLetterOrDigit(text, at + 1) || (unfinished && links && at + 1 == text.length())));
  }

  /** Returns where the term starts that ends at an offset. */
  public static int startOf(String text, int end) {
    int start = end;
    while (start > 0 && isInTerm(text, start - 1, true)) {
      start--;
    }
    return start;
  }

  /** Returns the terms of a text, the last first. */
  public static List<String> backwards(String text) {
    List<String> terms = new ArrayList<>();
    for (int end = text.length(); end > 0; end--) {
      if (isInTerm(text, end - 1, false)) {
        int start = startOf(text, end);
        terms.add(text.substring(start, end));
        end = start + 1;
      }
    }
    return terms;
  }

  /** Returns the keys that are pressed for a term in lower case, without those for accents. */
  public static String keysOf(String term) {
    boolean ascii = true;
    for (int at = 0; at < term.length(); at++) {
      ascii &= term.charAt(at) < 0x80;
    }
    if (ascii) {
      return term;
    }
    StringBuilder keys = new StringBuilder();
    for (char c : Normalizer.normalize(term, Normalizer.Form.NFD).toCharArray()) {
      int letter = c - FIRST_HANGUL_LETTER;
      int last = c - FIRST_HANGUL_FINAL;
      if (letter >= 0 && letter < AT_THE_START.length() && AT_THE_START.charAt(letter) != ' ') {
        keys.append(AT_THE_START.charAt(letter));
      } else if (last >= 0 && last < FINALS.length) {
        keys.append(FINALS[last]);
      } else if (c < 0x300 || c > 0x36F) {
        keys.append(c);
      }
    }
    return keys.toString();
  }
}

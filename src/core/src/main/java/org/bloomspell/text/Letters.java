package org.bloomspell.text;

/** The classes of character that word boundaries depend on. */
public final class Letters {
  /** Pads a decoded character to the length of its source, and belongs to the word. */
  public static final char PADDING = '\u2060';

  /** Stands for markup inside a word, and belongs to the word only between two letters. */
  public static final char JOINT = '\u200B';

  private static final boolean[] ASCII_ALPHANUMERIC = new boolean[0x80];

  static {
    for (char c = 0; c < ASCII_ALPHANUMERIC.length; c++) {
      ASCII_ALPHANUMERIC[c] = Character.isLetterOrDigit(c);
    }
  }

  private Letters() {}

  public static boolean isAsciiLetter(int c) {
    return (char) ((c | 0x20) - 'a') < 26 && c < 0x80;
  }

  public static boolean isApostrophe(int c) {
    return c == '\'' || c == '’' || c == 'ʼ';
  }

  public static boolean isHyphen(int c) {
    return c == '-' || c == '\u2010' || c == '\u2011';
  }

  /** Soft hyphens and zero-width spaces, which keys drop. */
  public static boolean isInvisible(int c) {
    return c == '\u00AD' || c == JOINT || c == PADDING || c == '\uFEFF';
  }

  static boolean isLetterOrDigit(int c) {
    return c < 0x80 ? ASCII_ALPHANUMERIC[c] : Character.isLetterOrDigit(c) && !isApostrophe(c);
  }

  /** Combining marks, but not the selectors that follow emoji. */
  public static boolean isMark(int c) {
    int type = Character.getType(c);
    return (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK)
        && c != '\uFE0F'
        && c != '\uFE0E';
  }

  /** Invisible characters and the zero-width joiners, which Persian and Indic spelling use. */
  static boolean isGlue(int c) {
    return isInvisible(c) || c == '\u200C' || c == '\u200D';
  }

  /** Characters that are part of a word between two letters: Catalan's dot, Hebrew's marks. */
  static boolean isLink(int c) {
    return isApostrophe(c) || isHyphen(c) || c == '·' || c == '\u05F3' || c == '\u05F4';
  }

  /** Whether a letter's script puts no spaces between words, even before a foreign one. */
  public static boolean isUnspaced(int c) {
    if (c < 0x0E00) {
      return false;
    }
    return switch (scriptOf(c)) {
      case "HAN", "HIRAGANA", "KATAKANA", "THAI", "LAO", "KHMER", "MYANMAR" -> true;
      default -> c == 'ー';
    };
  }

  /** Returns the name of a character's script. The JavaScript build replaces this method. */
  public static String scriptOf(int c) {
    return Character.UnicodeScript.of(c).name();
  }

  public static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  public static boolean isSpace(int c) {
    return c <= ' ' || (c >= 0x85 && (Character.isSpaceChar(c) || c == 0x85));
  }

  public static String withoutInvisibles(String text) {
    StringBuilder visible = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (!isInvisible(text.charAt(i))) {
        visible.append(text.charAt(i));
      }
    }
    return visible.toString();
  }

  public static boolean hasLetter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Removes white space from both ends, no-break and zero-width spaces too. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && (isSpace(text.charAt(start)) || isInvisible(text.charAt(start)))) {
      start++;
    }
    while (start < end && (isSpace(text.charAt(end - 1)) || isInvisible(text.charAt(end - 1)))) {
      end--;
    }
    return text.substring(start, end);
  }
}

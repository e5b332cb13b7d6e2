package org.bloomspell.text;

/** What one pass over a run of text counts, for {@link NonWords} to judge. */
final class RunShape {
  int slashes;
  int digits;
  int alphanumerics;

  /** Places where lower case turns to upper, or letters and digits meet. */
  int changes;

  /** Dots with a letter or digit on each side. */
  int innerDots;

  /** Inner dots before a capitalised word, which may just lack a space. */
  int sentenceDots;

  int longestPart;
  boolean backslash;
  boolean innerAt;

  /** An underscore that joins a name, not one that marks emphasis. */
  boolean underscore;

  boolean onlyHex = true;
  boolean mixedCase;

  RunShape(char[] text, int start, int end) {
    boolean upper = false;
    boolean lower = false;
    int part = 0;
    for (int i = start; i < end; i++) {
      char c = text[i];
      char previous = i > start ? text[i - 1] : ' ';
      if (Letters.isAsciiLetter(c) || Character.isLetterOrDigit(c)) {
        countAlphanumeric(c, previous);
        upper |= c >= 'A' && c <= 'Z';
        lower |= c >= 'a' && c <= 'z';
        longestPart = Math.max(longestPart, ++part);
      } else {
        part = 0;
        countPunctuation(text, i, end, previous);
      }
    }
    mixedCase = upper && lower;
  }

  private void countAlphanumeric(char c, char previous) {
    boolean digit = isDigit(c);
    alphanumerics++;
    digits += digit ? 1 : 0;
    onlyHex &= digit || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
    boolean rises = c >= 'A' && c <= 'Z' && previous >= 'a' && previous <= 'z';
    changes += rises || (digit ? Letters.isAsciiLetter(previous) : isDigit(previous)) ? 1 : 0;
  }

  private void countPunctuation(char[] text, int index, int end, char previous) {
    char next = index + 1 < end ? text[index + 1] : ' ';
    boolean inner = Character.isLetterOrDigit(previous) && Character.isLetterOrDigit(next);
    switch (text[index]) {
      case '/' -> slashes++;
      case '\\' -> backslash |= Character.isLetterOrDigit(next);
      case '@' -> innerAt |= previous != ' ' && Character.isLetterOrDigit(next);
      case '_' -> underscore |= inner || (previous == '_' && Character.isLowerCase(next));
      case '.' -> {
        innerDots += inner ? 1 : 0;
        sentenceDots += inner && isCapitalised(text, index + 1, end) ? 1 : 0;
      }
      default -> {}
    }
  }

  private static boolean isCapitalised(char[] text, int start, int end) {
    int at = start + 1;
    while (at < end && Character.isLowerCase(text[at])) {
      at++;
    }
    return Character.isUpperCase(text[start])
        && at > start + 1
        && (at == end || !Character.isLetterOrDigit(text[at]));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}

package org.bloomspell.markup;

/** Blanks the escapes and format specifiers of source code, which would stick to the next word. */
final class CodeProse {
  private static final String ESCAPES = "abdefnrstvwABDSWZ";
  private static final String FLAGS = "0123456789-+#.,*$";
  private static final String CONVERSIONS = "bcdefginopqrstuvwxX";

  private CodeProse() {}

  static Mask of(String text) {
    Mask mask = Mask.showingAll(text);
    boolean quoted = false;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      quoted = c != '\n' && c != '\r' && (quoted || c == '"' || c == '\'' || c == '`');
      int end =
          c == '\\'
              ? endOfEscape(mask, at, quoted)
              : c == '%' && quoted ? endOfSpecifier(mask, at) : at;
      mask.hide(at, end);
      at = Math.max(end, at + 1);
    }
    return mask;
  }

  private static int endOfEscape(Mask mask, int start, boolean quoted) {
    char kind = mask.at(start + 1);
    int digits = kind == 'x' ? 2 : kind == 'u' ? 4 : kind == 'U' ? 8 : 0;
    int end = start + 2;
    while (end < start + 2 + digits && Character.digit(mask.at(end), 16) >= 0) {
      end++;
    }
    if (kind == '\\' || (digits > 0 && end == start + 2 + digits)) {
      return end;
    }
    if (!quoted) {
      return mask.endOfLetters(start + 1); // A documentation command, such as \brief.
    }
    return ESCAPES.indexOf(kind) >= 0 ? start + 2 : start + 1;
  }

  private static int endOfSpecifier(Mask mask, int start) {
    int end = start + 1;
    while (FLAGS.indexOf(mask.at(end)) >= 0) {
      end++;
    }
    int letters = mask.endOfLetters(end);
    if (mask.at(end) == '%' || letters - end <= 3) {
      return Math.max(letters, mask.at(end) == '%' ? end + 1 : end);
    }
    return CONVERSIONS.indexOf(mask.at(end)) >= 0 ? end + 1 : end;
  }
}

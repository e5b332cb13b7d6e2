package org.bloomspell.markup;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** Decodes or blanks the escapes of source code, which would split a word or stick to the next. */
final class CodeProse {
  private static final String ESCAPES = "abdefnrstvwABDSWZ";
  private static final String FLAGS = "0123456789-+#.,*$";
  private static final String CONVERSIONS = "bcdefginopqrstuvwxX";

  private static final Pattern ENTITY =
      Pattern.compile(
          "&(?:#\\d{2,6}|#x\\p{XDigit}{2,5}|apos|quot|amp|nbsp|[lr][sd]quo|[mn]dash|hellip|shy|szlig|[a-zA-Z](?:acute|grave|uml|circ|tilde|cedil|ring));");

  /** A terminal's colour or cursor command, whose last letter touches the text after it. */
  private static final Pattern TERMINAL_COMMAND =
      Pattern.compile("(?i)(?:\\x1b|\\\\(?:e|0?33|x1b|u001b|u\\{0*1b}))\\[[\\d;?]{0,30}[a-z]");

  /** The characters that begin an escape, a quotation or a line. */
  private static final boolean[] MARKS = new boolean[0x80];

  static {
    for (char c : "\\%&\"'`\r\n\033".toCharArray()) {
      MARKS[c] = true;
    }
  }

  private CodeProse() {}

  static Mask of(String text) {
    Mask mask = Mask.showingAll(text);
    boolean quoted = false;
    int at = 0;
    char[] source = mask.characters(); // Nothing ahead of the index has been changed.
    while (at < source.length) {
      char c = source[at];
      if (c >= MARKS.length || !MARKS[c]) {
        at++;
        continue;
      }
      quoted = c != '\n' && c != '\r' && (quoted || c == '"' || c == '\'' || c == '`');
      int end = c == '\\' || c == '\'' || c == '&' ? decode(mask, at) : at;
      if (end == at && (c == '\033' || (c == '\\' && "eE03xu".indexOf(mask.at(at + 1)) >= 0))) {
        Matcher command = mask.matcher(TERMINAL_COMMAND, at, source.length);
        end = command.lookingAt() ? command.end() : at;
        mask.hide(at, end);
      }
      if (end == at && (c == '\\' || (c == '%' && quoted))) {
        end = c == '\\' ? endOfEscape(mask, at, quoted) : endOfSpecifier(mask, at);
        mask.hide(at, end);
      }
      at = Math.max(end, at + 1);
    }
    mask.markCode(0, text.length());
    return mask;
  }

  /** Puts a letter or an apostrophe in place of the way that it is written, and returns the end. */
  private static int decode(Mask mask, int at) {
    char next = mask.at(at + 1);
    if (mask.at(at) == '&') {
      Matcher entity =
          next == '#' || Letters.isAsciiLetter(next)
              ? mask.matcher(ENTITY, at, mask.source().length())
              : null;
      int end = entity != null && entity.lookingAt() ? entity.end() : at;
      if (end > at) {
        HtmlProse.showDecoded(mask, at, end);
      }
      return end;
    }
    if (next == '\''
        && Character.isLetter(mask.at(at - 1))
        && Character.isLetter(mask.at(at + 2))) {
      mask.replace(at, at + 2, "'");
      return at + 2;
    }
    int number = mask.at(at) == '\\' && next == 'u' ? hex(mask, at + 2, 4) : -1;
    if (number >= 0xC0
        && (Letters.isApostrophe(number)
            || (number < 0x250
                && Character.isLetter(number)
                && (Letters.isAsciiLetter(mask.at(at - 1))
                    || Letters.isAsciiLetter(mask.at(at + 6)))))) {
      mask.replace(at, at + 6, Character.toString(number));
      return at + 6;
    }
    return at;
  }

  /** Returns the number that some hexadecimal digits spell, or −1. */
  static int hex(Mask mask, int from, int digits) {
    int number = 0;
    for (int at = from; at < from + digits && number >= 0; at++) {
      number =
          HexFormat.isHexDigit(mask.at(at))
              ? 16 * number + HexFormat.fromHexDigit(mask.at(at))
              : -1;
    }
    return number;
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
      // A documentation command such as \brief, or outside quotes a message's \n before a capital.
      return ESCAPES.indexOf(kind) >= 0 && Character.isUpperCase(mask.at(start + 2))
          ? start + 2
          : mask.endOfLetters(start + 1);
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

package org.bloomspell.markup;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/**
 * Finds the prose of LaTeX. Nothing is searched for twice: maths or an argument that is never
 * closed ends with its paragraph, as it does for TeX.
 */
final class LatexProse {
  private static final Pattern QUOTATION = Pattern.compile("(?i)((display)?quot|verse).*");

  private static final int LONGEST_OPTIONS = 500;

  private final Mask mask;
  private final String text;

  /** The character that quotes verbatim text, as | does in package manuals, or −1. */
  private int shortVerb = -1;

  private LatexProse(String text) {
    this.mask = Mask.showingAll(text);
    this.text = text;
  }

  static Mask of(String text) {
    LatexProse prose = new LatexProse(text);
    int at = 0;
    while (at < text.length()) {
      at =
          switch (text.charAt(at)) {
            case '\\' -> prose.command(at);
            case '%' -> prose.hide(at, prose.mask.endOfLine(at));
            case '$' -> text.startsWith("$$", at) ? prose.maths(at, "$$") : prose.maths(at, "$");
            case '~' -> prose.hide(at, at + 1);
            default ->
                text.charAt(at) == prose.shortVerb
                    ? prose.hide(at, prose.endOfVerbatim(at))
                    : at + 1;
          };
    }
    return prose.mask;
  }

  private int hide(int from, int to) {
    mask.hide(from, to);
    return to;
  }

  private int maths(int start, String closer) {
    int at = start + closer.length();
    while (at < text.length() && !text.startsWith(closer, at) && !mask.endsParagraph(at)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    int end = hide(start, text.startsWith(closer, at) ? at + closer.length() : at);
    mask.hideEnding(end);
    return end;
  }

  private int command(int start) {
    int end = start + 1;
    while (Letters.isAsciiLetter(mask.at(end)) || mask.at(end) == '@') {
      end++;
    }
    end = Math.min(text.length(), Math.max(end, start + 2));
    String name = text.substring(start + 1, end);
    return switch (name) {
      case "(" -> maths(start, "\\)");
      case "[" -> maths(start, "\\]");
      case "-", "/" -> replace(start, end, "");
      case "_" -> replace(start, end, "_");
      case "verb", "lstinline" -> hide(start, endOfVerbatim(end));
      case "MakeShortVerb", "DefineShortVerb", "DeleteShortVerb", "UndefineShortVerb" ->
          hide(start, endOfShortVerb(end, name.startsWith("Make") || name.startsWith("Define")));
      case "documentclass" -> hide(start, endOfClass(end));
      case "begin" -> hide(start, endOfOpening(end));
      case "end" -> hide(start, endOfArguments(end, 1));
      case "def", "gdef", "edef" -> hide(start, endOfDefinition(end));
      default -> other(start, end, name);
    };
  }

  private int other(int start, int end, String name) {
    String letter = LatexVocabulary.letter(name);
    if (letter != null) {
      return replace(start, text.startsWith("{}", end) ? end + 2 : mask.skipBlanks(end), letter);
    }
    char accent = LatexVocabulary.accent(name);
    int accented = accent == 0 ? end : accented(start, end, accent);
    if (accented > end) {
      return accented;
    }
    int hidden = LatexVocabulary.hiddenArguments(name);
    int after = mask.at(end) == '*' ? end + 1 : end;
    if (hidden > 0 || name.equals("hyperref") || (mask.at(after) == '[' && hasSettings(after))) {
      return hide(start, endOfArguments(after, hidden));
    }
    return hide(start, end);
  }

  private boolean hasSettings(int bracket) {
    int limit = Math.min(text.length(), bracket + LONGEST_OPTIONS);
    for (int at = bracket + 1; at < limit && "[]".indexOf(text.charAt(at)) < 0; at++) {
      if (text.charAt(at) == '=') {
        return true;
      }
    }
    return false;
  }

  /** Handles \'e, \'{e}, \c c and \"{\i}. Returns {@code end} if no letter follows. */
  private int accented(int start, int end, char accent) {
    int at = mask.skipBlanks(end);
    boolean braced = mask.at(at) == '{';
    at += braced ? 1 : 0;
    at += text.startsWith("\\i", at) ? 1 : 0;
    if (!Letters.isAsciiLetter(mask.at(at)) || (braced && mask.at(at + 1) != '}')) {
      return end;
    }
    return replace(
        start,
        at + (braced ? 2 : 1),
        Normalizer.normalize("" + mask.at(at) + accent, Normalizer.Form.NFC));
  }

  /** Takes in the braces of {\"o} too. */
  private int replace(int start, int end, String meaning) {
    int braces = mask.at(start - 1) == '{' && mask.at(end) == '}' ? 1 : 0;
    mask.replace(start - braces, end + braces, meaning);
    return end + braces;
  }

  private int endOfVerbatim(int from) {
    int open = mask.at(from) == '*' ? from + 1 : from;
    char closer = mask.at(open) == '{' ? '}' : mask.at(open);
    int at = open + 1;
    while (mask.at(at) != closer && mask.at(at) != '\n' && mask.at(at) != '\r') {
      at++;
    }
    return at + 1;
  }

  private int endOfShortVerb(int from, boolean defined) {
    int at = from;
    while (at < from + 3 && "*{\\".indexOf(mask.at(at)) >= 0) {
      at++;
    }
    shortVerb = defined ? mask.at(at) : -1;
    return at + 1;
  }

  private int endOfClass(int from) {
    int end = Math.min(text.length(), endOfArguments(from, 1));
    shortVerb = LatexVocabulary.quotesWithBars(text.substring(from, end)) ? '|' : shortVerb;
    return end;
  }

  private int endOfOpening(int from) {
    int open = mask.skipBlanks(from);
    int close = Math.min(text.length(), mask.at(open) == '{' ? endOfGroup(open, '{', '}') : open);
    String environment = close - open < 2 ? "" : text.substring(open + 1, close - 1);
    if (LatexVocabulary.isOpaque(environment)) {
      int closing = text.indexOf("\\end{" + environment + "}", close);
      return closing < 0 ? text.length() : closing;
    }
    if (QUOTATION.matcher(environment).matches()) {
      mask.markFixedUntil(from, "\\end{" + environment);
    }
    if (LatexVocabulary.takesLayout(environment)) {
      return endOfArguments(close, 2);
    }
    boolean floats = environment.startsWith("figure") || environment.startsWith("table");
    return mask.at(close) == '[' && (floats || hasSettings(close))
        ? endOfArguments(close, 0)
        : close;
  }

  private int endOfDefinition(int from) {
    int at = from;
    while (mask.at(at) != '{' && mask.at(at) != '\n' && mask.at(at) != '\r') {
      at++;
    }
    return endOfArguments(at, 1);
  }

  /** Passes a number of arguments in braces, and any in brackets before or between them. */
  private int endOfArguments(int from, int count) {
    int at = from;
    for (int taken = 0; ; taken++) {
      while (mask.at(at) == '[' && (taken < count || count == 0)) {
        at = endOfGroup(at, '[', ']');
      }
      int next = mask.skipBlanks(at);
      if (taken < count && mask.at(next) == '{') {
        at = endOfGroup(next, '{', '}');
      } else if (taken == 0 && count > 1 && mask.at(next) == '\\') {
        at = mask.endOfLetters(next + 1); // \newcommand\name{...}
      } else {
        return at;
      }
    }
  }

  private int endOfGroup(int start, char opener, char closer) {
    int depth = 0;
    int at = start;
    do {
      char c = mask.at(at);
      depth += c == opener ? 1 : c == closer ? -1 : 0;
      at += c == '\\' ? 2 : 1;
    } while (depth > 0 && at < text.length() && !mask.endsParagraph(at));
    return at;
  }
}

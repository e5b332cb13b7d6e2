package org.bloomspell.markup;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.failure.Message;

/** Finds the prose of Typst: its markup, and the content blocks inside its code. */
final class TypstProse {
  private static final int MAX_DEPTH = 200;

  /** These start code that runs to the end of its line. */
  private static final Set<String> STATEMENTS =
      Set.of("let", "set", "show", "import", "include", "return");

  /** These start code that ends with its block. */
  private static final Set<String> CONTROLS = Set.of("if", "for", "while");

  private static final Pattern NOT_PROSE =
      Pattern.compile(
          "https?://[^\\s\\]]*|\\\\u\\{\\w{1,8}}|\\\\.|@[\\w:.-]{1,200}|<[\\w:.-]{1,200}>");

  private final Mask mask;
  private final String text;
  private int at;
  private int depth;

  private TypstProse(String text) {
    this.text = text;
    this.mask = Mask.hidingAll(text);
  }

  static Mask of(String text) {
    TypstProse prose = new TypstProse(text);
    while (prose.at < text.length()) {
      prose.markup();
    }
    return prose.mask;
  }

  /** Reads markup up to the bracket that closes it, and moves past that. */
  private void markup() {
    if (++depth > MAX_DEPTH) {
      throw new BadArgumentException(
          "nested deeper than the limit of " + MAX_DEPTH + " levels; ", Message.checkAsPlainText());
    }
    int brackets = 0;
    while (at < text.length() && brackets >= 0) {
      char c = text.charAt(at);
      Matcher other = "h\\@<".indexOf(c) >= 0 ? mask.matcher(NOT_PROSE, at, text.length()) : null;
      if (other != null && other.lookingAt()) {
        at = other.end();
      } else if (c == '#') {
        expression();
      } else if (!skipCommentRawOrMath()) {
        brackets += c == '[' ? 1 : c == ']' ? -1 : 0;
        if ("[]*_".indexOf(c) < 0) {
          mask.show(at, at + 1);
        }
        at++;
      }
    }
    depth--;
  }

  private boolean skipCommentRawOrMath() {
    int start = at;
    if (text.startsWith("//", at)) {
      at = mask.endOfLine(at);
    } else if (text.startsWith("/*", at)) {
      skipPast("*/", at + 2);
    } else if (text.charAt(at) == '$') {
      for (at++; at < text.length() && text.charAt(at) != '$'; ) {
        if (text.charAt(at) == '"') {
          skipQuoted();
        } else {
          at += text.charAt(at) == '\\' ? 2 : 1;
        }
      }
      at++;
    } else if (text.charAt(at) == '`') {
      while (mask.at(at) == '`') {
        at++;
      }
      if (at - start != 2) {
        skipPast(text.substring(start, at), at);
      }
    }
    return at > start;
  }

  private void skipPast(String closer, int from) {
    int found = text.indexOf(closer, from);
    at = found < 0 ? text.length() : found + closer.length();
  }

  private void skipQuoted() {
    for (at++; at < text.length() && text.charAt(at) != '"'; at++) {
      at += text.charAt(at) == '\\' ? 1 : 0;
    }
    at++;
  }

  /** Reads the code after a hash sign: a statement, or a name with its fields and arguments. */
  private void expression() {
    at++;
    if (text.startsWith("context ", at)) {
      at = mask.skipBlanks(at + "context".length());
    }
    int start = at;
    String keyword = text.substring(at, mask.endOfLetters(at));
    boolean control = CONTROLS.contains(keyword);
    boolean statement = control || STATEMENTS.contains(keyword);
    int open = 0;
    boolean afterArguments = false;
    while (at < text.length()) {
      char c = text.charAt(at);
      boolean inName = !afterArguments && (Character.isLetterOrDigit(c) || c == '_' || c == '-');
      boolean field = c == '.' && Character.isLetter(mask.at(at + 1));
      boolean opens = "([".indexOf(c) >= 0 || (at == start && "{\"".indexOf(c) >= 0);
      if (open == 0 && (statement ? "\n\r;]".indexOf(c) >= 0 : !inName && !field && !opens)) {
        return;
      }
      afterArguments = !inName && !field;
      if (c == '[') {
        at++;
        markup();
      } else if (c == '"') {
        skipQuoted();
      } else if (!skipCommentRawOrMath()) {
        open = Math.max(0, open + ("({".indexOf(c) >= 0 ? 1 : ")}".indexOf(c) >= 0 ? -1 : 0));
        at++;
      }
      if (control
          && open == 0
          && (c == '[' || c == '}')
          && !text.startsWith("else", mask.skipBlanks(at))) {
        return;
      }
    }
  }
}

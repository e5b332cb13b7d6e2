package org.bloomspell.wordlist;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** Cuts JavaScript or TypeScript into tokens, and leaves out its comments. */
final class ScriptTokens {
  /** What a token is. A template that holds code is a symbol, since it has no fixed text. */
  public enum Kind {
    STRING,
    NAME,
    SYMBOL,
    END
  }

  private static final Pattern CODE =
      Pattern.compile("x\\p{XDigit}{2}|u\\p{XDigit}{4}|u\\{\\p{XDigit}{1,6}}");

  private final String source;
  private int at;
  private int line = 1;
  private Kind kind = Kind.SYMBOL;
  private String text = "";

  ScriptTokens(String source) {
    this.source = source.replace("\r\n", "\n").replace('\r', '\n');
  }

  Kind kind() {
    return kind;
  }

  /** Returns a string's value, or any other token as it is written. A number is a name. */
  String text() {
    return text;
  }

  int line() {
    return line;
  }

  boolean is(String code) {
    return kind != Kind.STRING && text.equals(code);
  }

  void advance() {
    boolean afterValue = kind != Kind.SYMBOL ? !is("return") : is(")") || is("]") || is("<");
    skipBlanks();
    int start = at;
    if (at >= source.length()) {
      kind = Kind.END;
      text = "";
      return;
    }
    char c = source.charAt(at++);
    kind = Kind.SYMBOL;
    if (c == '"' || c == '\'' || c == '`' || (c == '/' && !afterValue)) {
      readQuoted(c);
      return;
    }
    if (Character.isJavaIdentifierPart(c)) {
      kind = Kind.NAME;
      while (at < source.length()
          && (Character.isJavaIdentifierPart(source.charAt(at))
              || (c <= '9' && c >= '0' && source.charAt(at) == '.'))) {
        at++;
      }
    }
    text = source.substring(start, at);
  }

  private void skipBlanks() {
    while (at < source.length()) {
      int end = at + 1;
      if (source.startsWith("//", at) || source.startsWith("#!", at)) {
        end = after("\n");
      } else if (source.startsWith("/*", at)) {
        end = after("*/");
      } else if (!Letters.isSpace(source.charAt(at)) && !Letters.isInvisible(source.charAt(at))) {
        return;
      }
      while (at < end) {
        line += source.charAt(at++) == '\n' ? 1 : 0;
      }
    }
  }

  private int after(String end) {
    int found = source.indexOf(end, at + 2);
    return found < 0 ? source.length() : found + end.length();
  }

  /** Reads a string, a template or a regular expression. One that is not closed is a symbol. */
  private void readQuoted(char quote) {
    StringBuilder value = new StringBuilder();
    boolean fixed = quote != '/';
    while (at < source.length() && (quote == '`' || source.charAt(at) != '\n')) {
      char c = source.charAt(at++);
      if (c == quote) {
        kind = fixed ? Kind.STRING : Kind.SYMBOL;
        break;
      }
      fixed &= quote != '`' || !source.startsWith("${", at - 1);
      line += c == '\n' ? 1 : 0;
      value.append(c == '\\' && at < source.length() ? readEscape() : c);
    }
    text = kind == Kind.STRING ? value.toString() : String.valueOf(quote);
  }

  private String readEscape() {
    char c = source.charAt(at++);
    Matcher code = CODE.matcher(source).region(at - 1, source.length());
    if (code.lookingAt()) {
      at = code.end();
      return Character.toString(
          Math.min(
              Character.MAX_CODE_POINT,
              Integer.parseInt(code.group().replaceAll("[ux{}]", ""), 16)));
    }
    line += c == '\n' ? 1 : 0;
    int control = "0btnvfr".indexOf(c);
    return c == '\n' ? "" : String.valueOf(control < 0 ? c : "\0\b\t\n\013\f\r".charAt(control));
  }
}

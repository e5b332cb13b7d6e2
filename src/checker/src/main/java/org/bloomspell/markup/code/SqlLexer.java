package org.bloomspell.markup.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SQL. Whatever its dialects lex differently is not modelled. */
final class SqlLexer extends Lexer {
  private static final Pattern DOLLAR_QUOTE = Pattern.compile("\\$(?:[\\p{L}_]\\w{0,80})?\\$");

  /** MySQL's comments and hints, Oracle's and BigQuery's quoting, inline data, and odd names. */
  private static final Pattern DIALECT =
      Pattern.compile(
          "(?i)#(?![\\w#>-])|/\\*[!+]|--[^\\s-]|q'|'''|\"\"\"|stdin\\b|\\[[^\\[\\]'\"\n"
              + "]{0,80}(?:--|\\w['\"]\\w)");

  @Override
  void token() {
    char c = text[at];
    boolean tokenStart = !isNameCharacter(charAt(at - 1));
    if ("#/-qQ'\"sS[".indexOf(c) >= 0 && tokenStart && match(DIALECT) != null) {
      giveUp();
    }
    Matcher dollars = c == '$' && tokenStart ? match(DOLLAR_QUOTE) : null;
    int start = at;
    if (dollars != null) {
      string(dollars.group(), Form.RAW_MULTI_LINE, false);
    } else if (c == '\'' || c == '"' || c == '`') {
      string(String.valueOf(c), Form.RAW_MULTI_LINE, false);
      if (charAt(at - 2) == '\\') {
        giveUpAt(start); // In some dialects that escapes the quote.
      }
    } else if (sees("--")) {
      lineComment();
    } else if (sees("/*")) {
      blockComment("/*", "*/", false);
      if (new String(text, start, at - start).indexOf("/*", 2) >= 0) {
        giveUp(); // In some dialects comments nest.
      }
    } else {
      at++;
    }
  }
}

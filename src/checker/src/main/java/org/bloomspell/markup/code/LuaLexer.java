package org.bloomspell.markup.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lua. */
final class LuaLexer extends Lexer {
  private static final Pattern LONG_BRACKET = Pattern.compile("(--)?\\[(=*+)\\[");

  @Override
  void token() {
    char c = text[at];
    Matcher bracket = c == '[' || c == '-' ? match(LONG_BRACKET) : null;
    if (bracket != null) {
      String closer = "]" + bracket.group(2) + "]";
      if (bracket.group(1) == null) {
        string(closer.length(), closer, Form.RAW_MULTI_LINE, false);
      } else {
        blockComment(bracket.group(), closer, false);
      }
    } else if (sees("--")) {
      lineComment();
    } else if (c == '"' || c == '\'' || c == '`') {
      string(String.valueOf(c), Form.ONE_LINE, false);
    } else {
      at++;
    }
  }
}

package org.bloomspell.markup.code;

import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java. */
final class JavaLexer extends Lexer {
  /**
   * The compiler decodes these before it lexes, so they can open or close a string or a comment.
   */
  private static final Pattern ESCAPED_DELIMITER =
      Pattern.compile("(?<!\\\\)\\\\u++00(?i:0a|0d|22|27|2a|2f|5c)");

  @Override
  void start() {
    Matcher escape = ESCAPED_DELIMITER.matcher(CharBuffer.wrap(text));
    if (new String(text).contains("u00") && escape.find()) {
      giveUpAt(escape.start());
    }
  }

  @Override
  void token() {
    char c = text[at];
    if (c == '"') {
      boolean block = sees("\"\"\"");
      string(block ? "\"\"\"" : "\"", block ? Form.MULTI_LINE : Form.ONE_LINE, false);
    } else if (c == '\'') {
      string("'", Form.ONE_LINE, false);
    } else if (c != '/' || !slashComment(false)) {
      at++;
    }
  }
}

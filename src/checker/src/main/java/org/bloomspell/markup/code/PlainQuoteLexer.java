package org.bloomspell.markup.code;

import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java, Go, Zig, Protocol Buffers and JSON with comments: C's comments, and no interpolation. */
final class PlainQuoteLexer extends Lexer {
  /** Java decodes these before it lexes, so they can open or close a string or a comment. */
  private static final Pattern ESCAPED_DELIMITER =
      Pattern.compile("(?<!\\\\)\\\\u++00(?i:0a|0d|22|27|2a|2f|5c)");

  private final String language;

  PlainQuoteLexer(String language) {
    this.language = language;
  }

  @Override
  void start() {
    Matcher escape = ESCAPED_DELIMITER.matcher(CharBuffer.wrap(text));
    if (language.equals("java") && new String(text).contains("u00") && escape.find()) {
      giveUpAt(escape.start());
    }
  }

  @Override
  void token() {
    char c = text[at];
    if (c == '"' && language.equals("java") && sees("\"\"\"")) {
      string("\"\"\"", Form.MULTI_LINE, false);
    } else if (c == '"' || c == '\'') {
      string(String.valueOf(c), Form.ONE_LINE, false);
    } else if (c == '`' && language.equals("go")) {
      string("`", Form.RAW_MULTI_LINE, false);
    } else if (c == '\\' && language.equals("zig")) {
      int start = at;
      at = endOfLine(at);
      markString(start);
    } else if (c != '/' || !slashComment(false)) {
      at++;
    }
  }
}

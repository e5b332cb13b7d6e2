package org.bloomspell.markup.code;

/** Go, Zig, Protocol Buffers and JSON with comments: C's comments, and no interpolation. */
final class PlainQuoteLexer extends Lexer {
  private final String language;

  PlainQuoteLexer(String language) {
    this.language = language;
  }

  @Override
  void token() {
    char c = text[at];
    if (c == '"' || c == '\'') {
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

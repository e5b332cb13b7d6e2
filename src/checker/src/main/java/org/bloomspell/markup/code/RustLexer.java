package org.bloomspell.markup.code;

/** Rust. */
final class RustLexer extends Lexer {
  @Override
  void token() {
    char c = text[at];
    if (isNameCharacter(c)) {
      nameOrRawString();
    } else if (c == '"') {
      string("\"", Form.MULTI_LINE, false);
    } else if (c == '\'' && isCharacterLiteral()) {
      string("'", Form.ONE_LINE, false);
    } else if (c != '/' || !slashComment(true)) {
      at++;
    }
  }

  /** Otherwise the apostrophe starts a lifetime or a label. */
  private boolean isCharacterLiteral() {
    char first = charAt(at + 1);
    return first == '\\' || charAt(at + (Character.isHighSurrogate(first) ? 3 : 2)) == '\'';
  }

  private void nameOrRawString() {
    int start = at;
    skipName();
    boolean prefix = at - start == 1 || (at - start == 2 && "bc".indexOf(text[start]) >= 0);
    if (prefix && text[at - 1] == 'r') {
      int hashes = 0;
      while (charAt(at + hashes) == '#') {
        hashes++;
      }
      if (charAt(at + hashes) == '"') {
        string(hashes + 1, "\"" + "#".repeat(hashes), Form.RAW_MULTI_LINE, false);
      }
    }
  }
}

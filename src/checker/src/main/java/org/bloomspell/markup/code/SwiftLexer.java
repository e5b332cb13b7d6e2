package org.bloomspell.markup.code;

/** Swift. Regular expression literals, and interpolation in raw strings, are not modelled. */
final class SwiftLexer extends Lexer {
  @Override
  void token() {
    char c = text[at];
    if (c == '"' || c == '#') {
      quoted();
    } else if (c != '/' || !slashComment(true)) {
      // A division has a space on both sides or on neither.
      if (c == '/'
          && charAt(at + 1) > ' '
          && !sees("/= ")
          && !isNameCharacter(charAt(at - 1))
          && ")]".indexOf(charAt(at - 1)) < 0) {
        giveUp();
      }
      at++;
    }
  }

  private void quoted() {
    int start = at;
    while (charAt(at) == '#') {
      at++;
    }
    String hashes = "#".repeat(at - start);
    if (charAt(at) == '/') {
      giveUp();
    }
    if (charAt(at) != '"') {
      return;
    }
    boolean triple = sees("\"\"\"") && charAt(skipBlanks(at + 3)) < ' ';
    String quote = triple ? "\"\"\"" : "\"";
    if (hashes.isEmpty()) {
      string(quote, triple ? Form.MULTI_LINE : Form.ONE_LINE, true);
      return;
    }
    string(quote.length(), quote + hashes, triple ? Form.RAW_MULTI_LINE : Form.RAW_ONE_LINE, false);
    if (new String(text, start, Math.min(at, text.length) - start).contains("\\" + hashes)) {
      giveUpAt(start);
    }
  }

  @Override
  boolean interpolation() {
    return nestedCode("\\(");
  }
}

package org.bloomspell.markup.code;

/** PowerShell. Typographic quotes, which it takes for real ones, are not modelled. */
final class PowerShellLexer extends Lexer {
  @Override
  void token() {
    char c = text[at];
    if (sees("<#")) {
      blockComment("<#", "#>", false);
    } else if (c == '#' && charAt(at - 1) <= ' ') {
      lineComment();
    } else if (sees("@\"") || sees("@'")) {
      string(2, "\n" + text[at + 1] + "@", Form.RAW_MULTI_LINE, false);
    } else if (c == '"' || c == '\'') {
      int start = at;
      string(String.valueOf(c), Form.RAW_MULTI_LINE, c == '"');
      for (int i = start; i < Math.min(at, text.length); i++) {
        giveUpAtTypographicQuote(i);
      }
    } else {
      giveUpAtTypographicQuote(at);
      // A hash sign that touches a token may or may not start a comment.
      if (c == '#' || sees("--%")) {
        giveUp();
      }
      at += c == '`' ? 2 : 1;
    }
  }

  private void giveUpAtTypographicQuote(int index) {
    if (text[index] >= '‘' && text[index] <= '„') {
      giveUpAt(index);
    }
  }

  @Override
  boolean interpolation() {
    if (takes("`")) {
      at++;
      return true;
    }
    return nestedCode("$(");
  }
}

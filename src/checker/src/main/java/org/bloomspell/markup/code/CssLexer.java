package org.bloomspell.markup.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CSS, and SCSS and Less, which add line comments and interpolation. */
final class CssLexer extends Lexer {
  private static final Pattern BARE_URL = Pattern.compile("(?i)url\\(\\s*+[^\\s\"']");

  private final boolean preprocessed;

  CssLexer(boolean preprocessed) {
    this.preprocessed = preprocessed;
  }

  @Override
  void token() {
    char c = text[at];
    Matcher url = c == 'u' || c == 'U' ? match(BARE_URL) : null;
    if (url != null) {
      string("url(".length(), ")", Form.MULTI_LINE, false);
    } else if (c == '"' || c == '\'') {
      string(String.valueOf(c), Form.ONE_LINE, preprocessed);
    } else if (c == '\\') {
      skipEscape();
    } else if (sees("/*") || (preprocessed && sees("//") && charAt(at - 1) != ':')) {
      slashComment(false);
    } else {
      if (c == '`') {
        giveUp(); // Less evaluates JavaScript.
      }
      at++;
    }
  }

  @Override
  boolean interpolation() {
    return nestedCode("#{");
  }
}

package org.bloomspell.markup.code;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** C#. */
final class CsharpLexer extends Lexer {
  private static final Pattern OPENER = Pattern.compile("([@$]{0,8})(\"{3,}+|\")");

  /** The rest of these lines is free text. */
  private static final Pattern MESSAGE = Pattern.compile("# *(?:region|endregion|error|warning)");

  @Override
  void token() {
    char c = text[at];
    Matcher opener = c == '"' || c == '@' || c == '$' ? match(OPENER) : null;
    if (opener != null) {
      quoted(opener.group(1), opener.group(2));
    } else if (c == '\'') {
      string("'", Form.ONE_LINE, false);
    } else if (c == '#' && match(MESSAGE) != null) {
      at = endOfLine(at);
    } else if (c != '/' || !slashComment(false)) {
      at++;
    }
  }

  private void quoted(String prefix, String quotes) {
    at += prefix.length();
    int start = at;
    boolean interpolates = prefix.contains("$");
    if (prefix.contains("@")) {
      // A doubled quote reads as the end of one string and the start of the next.
      do {
        string("\"", Form.RAW_MULTI_LINE, interpolates);
      } while (charAt(at) == '"');
    } else if (quotes.length() == 1) {
      string("\"", Form.ONE_LINE, interpolates);
    } else {
      string(quotes, Form.RAW_MULTI_LINE, false);
      String body = new String(text, start, Math.min(at, text.length) - start);
      if (interpolates && body.lastIndexOf('{') > body.lastIndexOf('}')) {
        giveUpAt(start); // Those quotes opened a string inside an interpolation.
      }
    }
  }

  @Override
  boolean interpolation() {
    return takes("{{") || nestedCode("{");
  }
}

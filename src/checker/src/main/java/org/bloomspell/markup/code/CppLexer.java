package org.bloomspell.markup.code;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** C, C++, Objective-C and CUDA. */
final class CppLexer extends Lexer {
  private static final Set<String> RAW_PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");
  private static final Pattern RAW_OPENER = Pattern.compile("\"([^\\s()\\\\]{0,16})\\(");
  private static final Pattern INCLUDE =
      Pattern.compile("#[ \t]*+(?:include|import)[ \t]*+<[^>\r\n]{0,300}>");

  /** A message may hold an unpaired quote. */
  private static final Pattern MESSAGE =
      Pattern.compile("#[ \t]*+(?:error|warning|pragma mark)\\b[^/\\\\\r\n]*+(?=[\r\n])");

  @Override
  void token() {
    char c = text[at];
    if (c >= '0' && c <= '9') {
      number();
    } else if (isNameCharacter(c)) {
      nameOrRawString();
    } else if (c == '"' || c == '\'') {
      string(c == '"' ? "\"" : "'", Form.ONE_LINE, false);
    } else if (c == '#') {
      Matcher directive = match(INCLUDE);
      directive = directive == null ? match(MESSAGE) : directive;
      at = directive == null ? at + 1 : directive.end();
    } else if (c == '/' && sees("//")) {
      continuedLineComment();
    } else if (c != '/' || !slashComment(false)) {
      at++;
    }
  }

  /** An apostrophe may separate digits. */
  private void number() {
    skipName();
    while (charAt(at) == '\'' && isNameCharacter(charAt(at + 1))) {
      at++;
      skipName();
    }
  }

  private void nameOrRawString() {
    int start = at;
    skipName();
    if (charAt(at) == '"' && RAW_PREFIXES.contains(new String(text, start, at - start))) {
      Matcher opener = match(RAW_OPENER);
      if (opener == null) {
        giveUp();
      } else {
        string(opener.end() - at, ")" + opener.group(1) + "\"", Form.RAW_MULTI_LINE, false);
      }
    }
  }

  private void continuedLineComment() {
    lineComment();
    while (at < text.length && text[at - 1] == '\\') {
      at = nextLine(at);
      lineComment();
    }
  }
}

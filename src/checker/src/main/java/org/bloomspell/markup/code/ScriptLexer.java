package org.bloomspell.markup.code;

/**
 * What Ruby and Perl share: strings with a delimiter of the writer's choice, and a data section.
 */
abstract class ScriptLexer extends Lexer {
  /** Whether a slash here would divide, and not start a regular expression. */
  boolean afterOperand;

  /** Whether the last token was a name that may be a call without parentheses. */
  boolean afterBareName;

  /** Returns whether an operator here is spaced like the start of an argument. */
  final boolean looksLikeArgument(int operatorLength) {
    return afterBareName && charAt(at - 1) <= ' ' && charAt(at + operatorLength) > ' ';
  }

  /** Consumes a string from its opening delimiter. Brackets nest. */
  final void delimited(boolean interpolates) {
    char open = charAt(at);
    int kind = "([{<".indexOf(open);
    char close = kind < 0 ? open : ")]}>".charAt(kind);
    int start = at++;
    int depth = 1;
    while (at < text.length && depth > 0) {
      if (text[at] == '\\' && close != '\\') {
        skipEscape();
      } else if (!interpolates || text[at] == close || !interpolation()) {
        depth += text[at] == close ? -1 : text[at] == open ? 1 : 0;
        at++;
      }
    }
    markString(Math.min(start, text.length));
  }

  /** Consumes the rest of the file, which the program reads as data. */
  final void dataSection() {
    int start = at;
    at = text.length;
    markString(start);
  }

  /**
   * Consumes embedded documentation up to the line that closes it. It is not taken as a comment.
   */
  final void embeddedDocument(String closer) {
    int start = at;
    while (at < text.length && !sees(closer)) {
      at = nextLine(at);
    }
    at = endOfLine(at);
    markString(start);
  }
}

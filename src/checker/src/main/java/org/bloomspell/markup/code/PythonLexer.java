package org.bloomspell.markup.code;

import java.util.Locale;
import java.util.Set;
import org.bloomspell.text.Letters;

/** Python, Cython and Starlark. A docstring counts as a comment. */
final class PythonLexer extends Lexer {
  private static final Set<String> PREFIXES =
      Set.of("r", "u", "b", "f", "t", "br", "rb", "fr", "rf", "tr", "rt", "ur");
  private static final Set<String> DEFINITIONS = Set.of("def", "class", "async", "cdef", "cpdef");

  private int brackets;
  private boolean statementNext = true;
  private boolean inDefinition;
  private boolean docstringNext = true;

  @Override
  void token() {
    char c = text[at];
    if (c == '#') {
      lineComment();
    } else if (c == '\\') {
      skipEscape();
    } else if (c <= ' ') {
      statementNext |= brackets == 0 && Letters.isLineEnd(c) && !isNested();
      at++;
    } else {
      boolean mayBeDocstring = docstringNext && statementNext;
      String name = name();
      inDefinition = statementNext ? DEFINITIONS.contains(name) : inDefinition;
      statementNext = false;
      docstringNext = c == ':' && brackets == 0 && inDefinition;
      if (charAt(at) == '"' || charAt(at) == '\'') {
        String prefix = name.toLowerCase(Locale.ROOT);
        quoted(PREFIXES.contains(prefix) ? prefix : "", mayBeDocstring);
      } else if (name.isEmpty()) {
        brackets += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 && brackets > 0 ? -1 : 0;
        at++;
      }
    }
  }

  /** A backslash keeps a quote from closing even a raw string. */
  private void quoted(String prefix, boolean mayBeDocstring) {
    String quote = String.valueOf(text[at]);
    String triple = quote.repeat(3);
    boolean interpolates = prefix.contains("f") || prefix.contains("t");
    if (!sees(triple)) {
      string(quote, Form.ONE_LINE, interpolates);
      return;
    }
    int end =
        mayBeDocstring && !interpolates && !prefix.contains("b") ? endOfDocstring(triple) : -1;
    if (end < 0) {
      string(triple, Form.MULTI_LINE, interpolates);
    } else {
      int start = at;
      at = end;
      markComment(start);
    }
  }

  /** Returns −1 if the string is not the whole of its statement. */
  private int endOfDocstring(String quotes) {
    int end = at + quotes.length();
    while (end < text.length && !sees(quotes, end)) {
      end += text[end] == '\\' ? 2 : 1;
    }
    end += quotes.length();
    return end <= text.length && "\r\n#".indexOf(charAt(skipBlanks(end))) >= 0 ? end : -1;
  }

  @Override
  boolean interpolation() {
    if (sees("{{") || sees("\\{")) {
      at += text[at] == '{' ? 2 : 1;
    } else if (text[at] == '{') {
      replacementField();
    } else {
      return false;
    }
    return true;
  }

  /** After a colon comes the format, in which a quote or a hash sign is only a character. */
  private void replacementField() {
    at++;
    if (!enterNesting()) {
      return;
    }
    int outer = brackets;
    boolean inFormat = false;
    while (at < text.length && (text[at] != '}' || brackets > outer)) {
      inFormat |= text[at] == ':' && brackets == outer;
      if (!inFormat) {
        token();
      } else if (text[at] == '{') {
        replacementField();
      } else {
        at++;
      }
    }
    at++;
    leaveNesting();
  }
}

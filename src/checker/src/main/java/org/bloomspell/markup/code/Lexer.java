package org.bloomspell.markup.code;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;
import org.jspecify.annotations.Nullable;

/** One pass over a source file, and the forms of comment and string that languages share. */
abstract class Lexer {
  /** Strings nested deeper than this inside interpolations are not modelled. */
  private static final int MAX_NESTING = 50;

  /** How a string is written. */
  enum Form {
    ONE_LINE(true, false),
    MULTI_LINE(true, true),
    RAW_ONE_LINE(false, false),
    RAW_MULTI_LINE(false, true);

    final boolean hasEscapes;
    final boolean spansLines;

    Form(boolean hasEscapes, boolean spansLines) {
      this.hasEscapes = hasEscapes;
      this.spansLines = spansLines;
    }
  }

  /** A here-document whose body starts on the next line. */
  private record Heredoc(String terminator, String indent) {}

  char[] text = {};
  int at;

  private final BitSet comments = new BitSet();
  private final BitSet strings = new BitSet();
  private final List<Heredoc> heredocs = new ArrayList<>();
  private int certainUntil = Integer.MAX_VALUE;
  private int nesting;

  /** Consumes the token at {@link #at}, which is at least one character. */
  abstract void token();

  final CodeRegions run(char[] source) {
    text = source;
    start();
    while (at < text.length) {
      step();
    }
    comments.andNot(strings);
    return new CodeRegions(text, comments, strings, certainUntil, isRunByShell());
  }

  boolean isRunByShell() {
    return false;
  }

  /** Runs before the first token. */
  void start() {}

  private void step() {
    if (!heredocs.isEmpty() && Letters.isLineEnd(text[at])) {
      readHeredocs();
    } else {
      token();
    }
  }

  /** Notes a construct that is not modelled. Lexing goes on, but its results are guesses. */
  final void giveUp() {
    giveUpAt(at);
  }

  final void giveUpAt(int index) {
    certainUntil = Math.min(certainUntil, index);
  }

  /** Returns a character, or a line end beyond either edge. */
  final char charAt(int index) {
    return index >= 0 && index < text.length ? text[index] : '\n';
  }

  final boolean sees(String expected) {
    return sees(expected, at);
  }

  final boolean sees(String expected, int index) {
    for (int i = 0; i < expected.length(); i++) {
      if (index + i >= text.length || text[index + i] != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the match of a pattern that starts here, without consuming it. */
  final @Nullable Matcher match(Pattern pattern) {
    Matcher matcher = pattern.matcher(CharBuffer.wrap(text)).region(at, text.length);
    return matcher.lookingAt() ? matcher : null;
  }

  static boolean isNameCharacter(char c) {
    return Letters.isAsciiLetter(c) || c == '_' || (c >= '0' && c <= '9') || c >= 0x80;
  }

  /** Consumes a name or a number, and returns it. */
  final String name() {
    int start = at;
    skipName();
    return new String(text, start, at - start);
  }

  final void skipName() {
    while (at < text.length && isNameCharacter(text[at])) {
      at++;
    }
  }

  final int endOfLine(int from) {
    int end = Math.min(from, text.length);
    while (end < text.length && !Letters.isLineEnd(text[end])) {
      end++;
    }
    return end;
  }

  final int nextLine(int from) {
    int end = endOfLine(from);
    return Math.min(text.length, end + (sees("\r\n", end) ? 2 : 1));
  }

  final int skipBlanks(int from) {
    int end = from;
    while (charAt(end) == ' ' || charAt(end) == '\t') {
      end++;
    }
    return end;
  }

  /** Consumes a backslash and the character or line end that it escapes. */
  final void skipEscape() {
    at = Math.min(text.length, at + (sees("\r\n", at + 1) ? 3 : 2));
  }

  final void markComment(int start) {
    comments.set(start, at);
  }

  final void markString(int start) {
    strings.set(start, Math.min(at, text.length));
  }

  final void lineComment() {
    int start = at;
    at = endOfLine(at);
    markComment(start);
  }

  final void blockComment(String opener, String closer, boolean nests) {
    int start = at;
    at += opener.length();
    int depth = 1;
    while (depth > 0 && at < text.length) {
      if (sees(closer)) {
        depth--;
        at += closer.length();
      } else if (nests && sees(opener)) {
        depth++;
        at += opener.length();
      } else {
        at++;
      }
    }
    if (depth > 0) {
      giveUpAt(start);
    }
    markComment(start);
  }

  /** Consumes a comment in the style of C, if one starts here. */
  final boolean slashComment(boolean nests) {
    if (sees("//")) {
      lineComment();
    } else if (sees("/*")) {
      blockComment("/*", "*/", nests);
    } else {
      return false;
    }
    return true;
  }

  /** Consumes a string that starts here, and ends with its opening quote. */
  final void string(String quote, Form form, boolean interpolates) {
    string(quote.length(), quote, form, interpolates);
  }

  final void string(int openerLength, String closer, Form form, boolean interpolates) {
    int start = at;
    at += openerLength;
    char first = closer.charAt(0);
    while (at < text.length && !(text[at] == first && sees(closer))) {
      if (!form.spansLines && Letters.isLineEnd(text[at])) {
        giveUpAt(start);
        return;
      }
      if (interpolates && interpolation()) {
        continue;
      }
      if (form.hasEscapes && text[at] == '\\') {
        skipEscape();
      } else {
        at++;
      }
    }
    at += closer.length();
    markString(start);
  }

  /** Consumes an interpolation or a special escape inside a string, if one starts here. */
  boolean interpolation() {
    return false;
  }

  /** Consumes code inside a string, if it starts here with an opener that ends in a bracket. */
  final boolean nestedCode(String opener) {
    if (!sees(opener)) {
      return false;
    }
    at += opener.length();
    char open = text[at - 1];
    char close = open == '(' ? ')' : '}';
    if (!enterNesting()) {
      return true;
    }
    int depth = 1;
    while (at < text.length && (text[at] != close || depth > 1)) {
      depth += text[at] == open ? 1 : text[at] == close ? -1 : 0;
      step();
    }
    at++;
    leaveNesting();
    return true;
  }

  /** Consumes some text, if it starts here. */
  final boolean takes(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  /** Returns false, and gives up, if the nesting is too deep to follow. */
  final boolean enterNesting() {
    if (nesting == MAX_NESTING) {
      giveUp();
      return false;
    }
    nesting++;
    return true;
  }

  final void leaveNesting() {
    nesting--;
  }

  final boolean isNested() {
    return nesting > 0;
  }

  /** Announces a here-document, whose terminator may follow some characters of indentation. */
  final void heredoc(String terminator, String indent) {
    heredocs.add(new Heredoc(terminator, indent));
  }

  private void readHeredocs() {
    int start = nextLine(at);
    for (Heredoc heredoc : heredocs) {
      boolean closed = false;
      while (!closed && at < text.length) {
        boolean continued = charAt(at - 1) == '\\';
        int first = nextLine(at);
        at = endOfLine(first);
        while (first < at && heredoc.indent().indexOf(text[first]) >= 0) {
          first++;
        }
        closed = at - first == heredoc.terminator().length() && sees(heredoc.terminator(), first);
        if (closed && continued) {
          giveUp(); // In a shell, the backslash may join this line to the last.
        }
      }
    }
    heredocs.clear();
    markString(Math.min(start, at));
  }
}

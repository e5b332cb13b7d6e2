package org.bloomspell.cli.lsp;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.bloomspell.check.Misspelling;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;

/** One version of a document in the editor. */
record OpenText(String uri, String language, int version, String text, PositionEncoding encoding) {
  OpenText changed(@Nullable Integer next, List<TextDocumentContentChangeEvent> changes) {
    OpenText now = this;
    for (TextDocumentContentChangeEvent change : changes) {
      Range range = change.getRange();
      int start = range == null ? 0 : now.offset(range.getStart());
      int end = range == null ? now.text.length() : now.offset(range.getEnd());
      if (end < start) {
        throw new IllegalArgumentException("the editor sent a change that ends before it starts");
      }
      now =
          now.with(
              version, now.text.substring(0, start) + change.getText() + now.text.substring(end));
    }
    return now.with(requireNonNullElse(next, version), now.text);
  }

  private OpenText with(int newVersion, String newText) {
    return new OpenText(uri, language, newVersion, newText, encoding);
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offset(Position position) {
    int at = 0;
    for (int line = 0; line < position.getLine() && at < text.length(); at++) {
      line += endsLine(at) ? 1 : 0;
    }
    int column = 0;
    while (column < position.getCharacter()
        && at < text.length()
        && "\r\n".indexOf(text.charAt(at)) < 0) {
      int c = text.codePointAt(at);
      column += encoding.width(c);
      at += Character.charCount(c);
    }
    return at;
  }

  private boolean endsLine(int at) {
    char c = text.charAt(at);
    return c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1));
  }

  Ranges ranges() {
    return new Ranges();
  }

  /** Gives the ranges of findings, in one pass if they come in order. */
  final class Ranges {
    private int at;
    private int line;
    private int column;

    Range of(Misspelling found) {
      return new Range(moveTo(found.start()), moveTo(found.end()));
    }

    private Position moveTo(int offset) {
      if (offset < at) {
        at = 0;
        line = 0;
        column = 0;
      }
      while (at < offset) {
        int c = text.codePointAt(at);
        boolean ends = c <= '\r' && endsLine(at);
        line += ends ? 1 : 0;
        column = ends ? 0 : column + encoding.width(c);
        at += Character.charCount(c);
      }
      return new Position(line, column);
    }
  }
}

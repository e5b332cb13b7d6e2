package org.bloomspell.text;

/** A line and a column, both from 1, that moves through text. Columns count code points. */
public final class Place {
  private long line = 1;
  private long column = 1;
  private boolean afterReturn;

  public long line() {
    return line;
  }

  public long column() {
    return column;
  }

  public Place copy() {
    Place copy = new Place();
    copy.line = line;
    copy.column = column;
    copy.afterReturn = afterReturn;
    return copy;
  }

  /** Moves past a stretch of text. */
  public void advance(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        line += c == '\n' && afterReturn ? 0 : 1;
        column = 1;
      } else if (!Character.isLowSurrogate(c)
          || i == 0
          || !Character.isHighSurrogate(text.charAt(i - 1))) {
        column++;
      }
      afterReturn = c == '\r';
    }
  }

  /** Moves past a whole text, leaping from line to line where it can. */
  void advance(String text) {
    int from = 0;
    if (!afterReturn && text.indexOf('\r') < 0) {
      for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', from)) {
        line++;
        column = 1;
        from = end + 1;
      }
    }
    advance(text, from, text.length());
  }
}

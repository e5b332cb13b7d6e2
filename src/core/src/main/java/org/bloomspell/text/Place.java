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

  /** Moves past a range of text. Only its last line needs its code points counted. */
  public void advance(char[] text, int from, int to) {

    int lineStart = from;
    for (int end = lineEnd(text, from, to); end < to; end = lineEnd(text, lineStart, to)) {
      boolean paired = text[end] == '\n' && (end > from ? text[end - 1] == '\r' : afterReturn);
      line += paired ? 0 : 1;
      column = 1;
      lineStart = end + 1;
    }
    column += Character.codePointCount(text, lineStart, to - lineStart);
    afterReturn = to > from ? text[to - 1] == '\r' : afterReturn;
  }

  private static int lineEnd(char[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (text[at] <= '\r' && (text[at] == '\n' || text[at] == '\r')) {
        return at;
      }
    }
    return to;
  }
}

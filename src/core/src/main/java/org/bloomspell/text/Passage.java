package org.bloomspell.text;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a document that can be checked independently of the others. */
public final class Passage {
  /** The characters from {@code start} up to {@code end}. */
  record Span(int start, int end) {}

  private final char[] characters;
  private final long offset;
  private final @Nullable Place start;
  private final List<Span> silenced;
  private final boolean whole;

  Passage(
      char[] characters, long offset, @Nullable Place start, List<Span> silenced, boolean whole) {
    this.whole = whole;
    this.characters = characters;
    this.offset = offset;
    this.start = start;
    this.silenced = silenced;
  }

  /** Returns the text itself, not a copy. */
  public char[] characters() {
    return characters;
  }

  /** Returns the index of its first character in the document. */
  public long offset() {
    return offset;
  }

  /** Returns whether it is all of its document. */
  public boolean isWhole() {
    return whole;
  }

  /** Gives the places of indexes that come in rising order. */
  public final class Cursor {
    private final Place place = start == null ? new Place() : start.copy();
    private int index;

    /** Returns the place of an index, which holds until the next move. */
    public Place moveTo(int next) {
      place.advance(characters, index, next);
      index = next;
      return place;
    }
  }

  /** Returns whether the lines before it were counted. */
  public boolean hasPlaces() {
    return start != null;
  }

  public Cursor cursor() {
    return new Cursor();
  }

  /** Returns the start of the line that holds an index, or of as much as lies within a distance. */
  public int startOfLine(int index, int distance) {
    int from = index;
    while (from > 0 && index - from < distance && !Letters.isLineEnd(characters[from - 1])) {
      from--;
    }
    return from;
  }

  public int endOfLine(int index, int distance) {
    int to = index;
    while (to < characters.length && to - index < distance && !Letters.isLineEnd(characters[to])) {
      to++;
    }
    return to;
  }

  public String text(int from, int to) {
    return new String(characters, from, to - from);
  }

  /** Returns the passage as plain text. */
  public Prose plain() {
    return silenced.isEmpty() ? Prose.plain(characters) : silence(Prose.plain(characters.clone()));
  }

  /** Blanks what the document's own directives switch off. */
  public Prose silence(Prose prose) {
    for (Span span : silenced) {
      Arrays.fill(prose.characters(), span.start(), span.end(), ' ');
    }
    return prose;
  }
}

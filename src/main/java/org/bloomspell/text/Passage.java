package org.bloomspell.text;

import java.util.Arrays;
import java.util.List;

/** A piece of a document that can be checked on its own, on any thread. */
public final class Passage {
  /** The characters from {@code start} up to {@code end}. */
  record Span(int start, int end) {}

  private final char[] characters;
  private final long offset;
  private final Place start;
  private final List<Span> silenced;

  Passage(char[] characters, long offset, Place start, List<Span> silenced) {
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

  public Place start() {
    return start.copy();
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

package org.bloomspell.text;

import java.util.Arrays;
import java.util.List;

/** A piece of a document that can be checked on its own, on any thread. */
public final class Passage {
  /** The characters from {@code start} up to {@code end}. */
  record Span(int start, int end) {}

  private final char[] characters;
  private final Syntax syntax;
  private final long offset;
  private final Place start;
  private final List<Span> silenced;

  Passage(char[] characters, Syntax syntax, long offset, Place start, List<Span> silenced) {
    this.characters = characters;
    this.syntax = syntax;
    this.offset = offset;
    this.start = start;
    this.silenced = silenced;
  }

  /** Returns the text itself, not a copy. */
  public char[] characters() {
    return characters;
  }

  public Syntax syntax() {
    return syntax;
  }

  /** Returns the index of its first character in the document. */
  public long offset() {
    return offset;
  }

  public Place start() {
    return start.copy();
  }

  /** Returns the text with all that should not be checked blanked. */
  public char[] prose() {
    if (syntax == Syntax.PLAIN && silenced.isEmpty()) {
      return characters;
    }
    char[] prose = syntax.prose(new String(characters));
    for (Span span : silenced) {
      Arrays.fill(prose, span.start(), span.end(), ' ');
    }
    return prose;
  }
}

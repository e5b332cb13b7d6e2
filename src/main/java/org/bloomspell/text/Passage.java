package org.bloomspell.text;

import java.util.Arrays;
import java.util.List;

/**
 * A piece of a document that can be checked on its own, on any thread.
 *
 * @param offset the index of its first character in the document
 * @param silenced the stretches that directives exclude
 */
public record Passage(String text, Syntax syntax, long offset, Place start, List<Span> silenced) {
  /** The characters from {@code start} up to {@code end}. */
  public record Span(int start, int end) {}

  /** Returns the text with all that should not be checked blanked. */
  public char[] prose() {
    char[] prose = syntax.prose(text);
    for (Span span : silenced) {
      Arrays.fill(prose, span.start(), span.end(), ' ');
    }
    return prose;
  }
}

package org.bloomspell.check.document;

import org.bloomspell.text.Prose;

/** What kind of text a word stands in. */
public enum TextRole {
  PROSE,
  /** Prose inside quotes, or inside other markup that a quote or a space could break. */
  QUOTED_PROSE,
  /** A comment. Only the search for typos lexes source code, and so separates these three. */
  COMMENT,
  STRING,
  CODE,
  /** Code that a document quotes. */
  QUOTED_CODE;

  public static TextRole of(Prose prose, int index) {
    boolean quoted = prose.fragile().get(index);
    if (prose.code().get(index)) {
      return quoted ? QUOTED_CODE : CODE;
    }
    return quoted ? QUOTED_PROSE : PROSE;
  }

  public boolean isProse() {
    return this == PROSE || this == QUOTED_PROSE;
  }

  /** Returns whether it is part of a source file, and not quoted in a document. */
  public boolean isSource() {
    return !isProse() && this != QUOTED_CODE;
  }

  /** Returns whether sentences are expected in it. */
  public boolean isProseOrComment() {
    return isProse() || this == COMMENT;
  }
}

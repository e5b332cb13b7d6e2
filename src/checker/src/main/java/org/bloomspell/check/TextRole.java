package org.bloomspell.check;

/** What kind of text a word stands in. */
public enum TextRole {
  /** Ordinary text. */
  PROSE,
  /** Prose inside quotes, or inside other markup that a quote or a space could break. */
  QUOTED_PROSE,
  /** A comment. Only the search for typos lexes source code, and so separates these three. */
  COMMENT,
  /** A string in source code. */
  STRING,
  /** Any other source code. */
  CODE,
  /** Code that a document quotes. */
  QUOTED_CODE;

  /** Returns whether it is a document's own text. */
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

package org.bloomspell.format.internal;

/** What a dictionary may hold besides its filter, in the order of its file. */
public enum Section {
  PARTS(Header.PARTS, "compounds and rules"),
  WORD_GRAPH(Header.WORD_GRAPH, "word graph"),
  CONTEXT(Header.CONTEXT, "context model");

  private final int kind;
  private final String title;

  Section(int kind, String title) {
    this.kind = kind;
    this.title = title;
  }

  /** Returns the kind that the section's own header names. */
  public int kind() {
    return kind;
  }

  /** Returns its name for people. */
  public String title() {
    return title;
  }
}

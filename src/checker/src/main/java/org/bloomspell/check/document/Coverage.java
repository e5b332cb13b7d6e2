package org.bloomspell.check.document;

/** Whether any of a document's words were checked, or all were in other languages. Thread-safe. */
public final class Coverage {
  private volatile boolean hasWords;
  private volatile boolean checked;

  /** Takes a passage that has words. */
  public void note(boolean anyChecked) {
    hasWords = true;
    if (anyChecked) {
      checked = true;
    }
  }

  public boolean isWhollyForeign() {
    return hasWords && !checked;
  }
}

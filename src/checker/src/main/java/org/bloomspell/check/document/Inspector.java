package org.bloomspell.check.document;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.project.Folder;
import org.bloomspell.text.Passage;

/** Decides what to report of a passage. Thread-safe. */
public interface Inspector {
  /** Returns the findings in order. */
  List<Misspelling> inspect(Document document, Passage passage);

  /**
   * Returns the inspector for the files of one folder, after any work that must come before them.
   * It is called by the thread that hands out the files, and never by a worker.
   */
  default Inspector prepare(Folder folder, BooleanSupplier cancelled) {
    return this;
  }

  /** Returns how many paragraphs it has skipped for being in another language. */
  default long foreignParagraphs() {
    return 0;
  }
}

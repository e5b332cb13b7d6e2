package org.bloomspell.check;

import java.util.List;

/** The counts of a run over files. */
public sealed interface CheckSummary permits ReportedSummary {
  /** Returns how many files were checked. */
  long files();

  /** Returns how many findings were reported. */
  long findings();

  /** Returns how many files and folders were skipped, such as generated or vendored ones. */
  long skipped();

  /** Returns how many files failed, or were named but are not text. */
  long unchecked();

  /**
   * Returns how many paragraphs, comments and messages in other languages a search for typos
   * skipped.
   */
  long foreignParagraphs();

  /** Returns the distinct messages of the failures. */
  List<String> failures();

  /** Returns whether the run was stopped before its end. */
  boolean wasCancelled();
}

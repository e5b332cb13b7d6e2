package org.bloomspell.cli.check;

import org.bloomspell.check.internal.Found;
import org.bloomspell.check.internal.Tally;

/** Prints findings as they come. */
interface Report {
  void add(Found found);

  default void finish(Tally tally) {}

  /** Returns the sentences that services show beside the line. */
  static String message(Found found) {
    return found.complaint()
        + (found.suggestions().isEmpty()
            ? ""
            : " Did you mean: " + String.join(", ", found.suggestions()) + "?");
  }
}

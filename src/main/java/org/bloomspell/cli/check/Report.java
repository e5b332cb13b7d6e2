package org.bloomspell.cli.check;

import org.bloomspell.check.internal.Found;
import org.bloomspell.check.internal.Tally;

/** Prints findings as they come. */
interface Report {
  void add(Found found);

  default void finish(Tally tally) {}
}

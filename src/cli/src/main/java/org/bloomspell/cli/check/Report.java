package org.bloomspell.cli.check;

import org.bloomspell.check.CheckSummary;
import org.bloomspell.check.Misspelling;

/** Prints findings as they come. */
interface Report {
  void add(Misspelling found);

  default void finish(CheckSummary summary) {}
}

package org.bloomspell.cli.check;

import java.util.List;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.text.Passage;

/** Prints findings as they come. */
interface Report {
  void add(String file, Passage passage, Mistake mistake, List<String> suggestions);

  /** Returns whether it shows neither places nor suggestions. */
  default boolean isBare() {
    return false;
  }

  default void finish(Tally tally) {}

  /** Returns the sentence that services show beside the line. */
  static String message(Mistake mistake, List<String> suggestions) {
    return "Unknown word \""
        + mistake.word()
        + "\"."
        + (suggestions.isEmpty() ? "" : " Did you mean: " + String.join(", ", suggestions) + "?");
  }
}

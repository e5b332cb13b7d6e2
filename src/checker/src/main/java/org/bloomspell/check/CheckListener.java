package org.bloomspell.check;

import java.io.IOException;

/** Receives the results of a run over files, in the files' order and on the thread that runs it. */
@FunctionalInterface
public interface CheckListener {
  /** Takes a finding. */
  void found(Misspelling misspelling);

  /** Takes a sentence for people, such as that some text is in another language. */
  default void notice(String message) {}

  /** Takes a file or a folder that was skipped, and the reason, such as "generated". */
  default void skipped(String file, String reason) {}

  /** Takes the reason why a file could not be checked, once for each reason. The run goes on. */
  default void failed(IOException failure) {}

  /**
   * Returns whether the run should stop. It is asked often. Interrupting the thread stops it too.
   */
  default boolean isCancelled() {
    return false;
  }
}

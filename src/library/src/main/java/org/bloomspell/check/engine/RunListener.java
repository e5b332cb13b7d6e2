package org.bloomspell.check.engine;

import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;

/** Receives the results of a run over files, in the files' order and on the thread that runs it. */
public interface RunListener {
  void found(Found found);

  default void notice(Message message) {}

  default void skipped(String file, String reason) {}

  default void failed(Failure failure) {}

  default boolean isCancelled() {
    return false;
  }
}

package org.bloomspell.format.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.bloomspell.failure.Failure;

/**
 * Retries for a moment when Windows refuses a file, as it does while another program reads the
 * file, or until a deleted file's last handle is closed.
 */
final class BusyFiles {
  static final int MOST_TRIES = 100;
  private static final long PAUSE_MILLIS = 20;

  private BusyFiles() {}

  /** Does some work on a file. On Windows, it tries for two seconds while access is denied. */
  static <T> T retrying(Path file, Failure.FileWork<T> work) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        return work.run();
      } catch (AccessDeniedException e) {
        if (FileAccess.isUnix(file) || tries == MOST_TRIES) {
          throw e;
        }
        pause();
      }
    }
  }

  static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(PAUSE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}

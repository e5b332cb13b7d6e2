package org.bloomspell.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.bloomspell.failure.Failure;

/**
 * The temporary files that exist at this moment, so that a program that is told to end can remove
 * them. The library never does that by itself, as its host may be waiting for a write to finish.
 */
public final class Leftovers {

  private static final Deque<Closeable> OPEN = new ArrayDeque<>();
  private static boolean ending;

  private Leftovers() {}

  /** Makes something, and keeps it until it is released. */
  public static synchronized <T extends Closeable> T keep(Failure.FileWork<T> maker)
      throws IOException {
    waitIfEnding();
    T made = maker.run();
    OPEN.push(made);
    return made;
  }

  /** Closes something that was kept. */
  public static synchronized void release(Closeable kept) throws IOException {
    waitIfEnding();
    OPEN.remove(kept);
    kept.close();
  }

  /** Does work that must not be cut in half, such as rewriting a file in place. */
  public static synchronized <T> T uninterrupted(Failure.FileWork<T> work) throws IOException {
    waitIfEnding();
    return work.run();
  }

  /** Closes everything, the newest first. Call it only when the process is about to end. */
  public static synchronized void removeAll() {
    ending = true;
    for (Closeable each : OPEN) {
      try {
        each.close();
      } catch (IOException expected) {
        // The process is ending, so a failure cannot be reported.
      }
    }
  }

  /** A thread that went on would make new files, or report that its own had vanished. */
  private static void waitIfEnding() throws InterruptedIOException {
    while (ending) {
      try {
        Leftovers.class.wait();
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      }
    }
  }
}

package org.bloomspell.cli.io;

import java.io.InputStream;
import org.bloomspell.io.MeteredStream;

/** A progress bar on standard error. It shows only on a terminal, and only once a job is slow. */
public final class Progress implements AutoCloseable {
  private static final long FIRST_NANOS = 400_000_000;
  private static final long EVERY_NANOS = 100_000_000;
  private static final int WIDTH = 30;
  private static final int PERCENT = " 100%  ".length();

  private final Output err;
  private long due = System.nanoTime() + FIRST_NANOS;
  private boolean shown;
  private int columns;

  public Progress(Output err) {
    this.err = err;
  }

  /** Shows the share done, or the megabytes done where the total is 0. */
  public synchronized void show(String label, long done, long total) {
    if (!err.isTerminal()
        || Thread.currentThread().isInterrupted()
        || System.nanoTime() - due < 0) {
      return;
    }
    due = System.nanoTime() + EVERY_NANOS;
    // A line that reached the last column would wrap, and could not be erased.
    columns = shown ? columns : err.columns() - 1;
    int width = Math.min(WIDTH, columns / 3);
    int filled = total <= 0 ? 0 : (int) Math.min(width, width * done / total);
    String bar =
        total <= 0
            ? done / 1_000_000 + " MB"
            : "█".repeat(filled)
                + "░".repeat(width - filled)
                + " "
                + Math.min(100, 100 * done / total)
                + "%";
    err.print(erased() + bar + "  " + end(Output.visible(label), columns - width - PERCENT));
    err.flush();
    shown = true;
  }

  /**
   * Returns as much of a label's end as fits. Any character beyond the alphabets may be double
   * width.
   */
  private static String end(String label, int room) {
    int start = label.length();
    for (int left = room; start > 0; start--) {
      left -= label.charAt(start - 1) < 0x1100 ? 1 : 2;
      if (left < 0) {
        break;
      }
    }
    return label.substring(start);
  }

  /** Spaces erase a line in any console, where an escape code would not. */
  private String erased() {
    return "\r" + " ".repeat(Math.max(0, columns)) + "\r";
  }

  public void show(String label, double share) {
    show(label, Math.round(share * 1000), 1000);
  }

  /** Returns a stream whose reading moves the bar. */
  public InputStream watch(InputStream source, String label, long size) {
    return new MeteredStream(source, done -> show(label, done, size));
  }

  @Override
  public synchronized void close() {
    if (shown) {
      err.print(erased());
      err.flush();
      shown = false;
    }
  }
}

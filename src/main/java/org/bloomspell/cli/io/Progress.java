package org.bloomspell.cli.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A progress bar on standard error. It shows only on a terminal, and only once a job is slow. */
public final class Progress implements AutoCloseable {
  private static final long FIRST_NANOS = 400_000_000;
  private static final long EVERY_NANOS = 100_000_000;
  private static final int WIDTH = 30;
  private static final int LONGEST_LABEL = 36;
  private static final String ERASE_LINE = "\r\033[K";

  private final Output err;
  private long due = System.nanoTime() + FIRST_NANOS;
  private boolean shown;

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
    int filled = total <= 0 ? 0 : (int) Math.min(WIDTH, WIDTH * done / total);
    String bar =
        total <= 0
            ? done / 1_000_000 + " MB"
            : "█".repeat(filled)
                + "░".repeat(WIDTH - filled)
                + " "
                + Math.min(100, 100 * done / total)
                + "%";
    err.print(
        ERASE_LINE
            + bar
            + "  "
            + Output.visible(label.substring(Math.max(0, label.length() - LONGEST_LABEL))));
    err.flush();
    shown = true;
  }

  public void show(String label, double share) {
    show(label, Math.round(share * 1000), 1000);
  }

  /** Returns a stream whose reading moves the bar. */
  public InputStream watch(InputStream source, String label, long size) {
    return new FilterInputStream(source) {
      private long done;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        int read = in.read(target, offset, length);
        done += Math.max(0, read);
        show(label, done, size);
        return read;
      }
    };
  }

  @Override
  public synchronized void close() {
    if (shown) {
      err.print(ERASE_LINE);
      err.flush();
      shown = false;
    }
  }
}

package org.bloomspell.format;

import java.io.IOException;

/** A file cannot be used as a filter. The message names the cause and what to do. */
public final class FilterFormatException extends IOException {
  private static final long serialVersionUID = 1;

  /** What is wrong with the file. Later releases may add reasons. */
  public enum Reason {
    /** It is some other sort of file. */
    NOT_A_FILTER,
    /** A later release wrote it. */
    TOO_NEW,
    /** It ends early. */
    TRUNCATED,
    /** Its bytes have changed since it was written. */
    CORRUPT
  }

  /** What is wrong. */
  private final Reason reason;

  /** Makes an exception with a reason and a message for people. */
  public FilterFormatException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns what is wrong with the file. */
  public Reason reason() {
    return reason;
  }
}

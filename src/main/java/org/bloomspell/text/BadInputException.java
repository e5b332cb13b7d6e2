package org.bloomspell.text;

import java.io.IOException;

/** Input that cannot be read as asked. The message gives the place, the cause and what to do. */
public final class BadInputException extends IOException {
  private static final long serialVersionUID = 1;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}

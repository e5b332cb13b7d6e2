package org.bloomspell.encoding;

import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;

/** A text has bytes that are not of its encoding. */
public final class UndecodableException extends BadInputException {
  private static final long serialVersionUID = 1;

  UndecodableException(Message message) {
    super(message);
  }
}

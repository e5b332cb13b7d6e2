package org.bloomspell.failure;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Input that cannot be read as asked. The message gives the place, the cause and what to do. */
public class BadInputException extends IOException implements Message.Carrier {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Message message;

  public BadInputException(String message) {
    this(Message.of(message));
  }

  public BadInputException(Message message) {
    super(message.toString());
    this.message = message;
  }

  public BadInputException(Object message, Throwable cause) {
    this(Message.of(message));
    initCause(cause);
  }

  @Override
  public final Message message() {
    return message == null ? Message.of(String.valueOf(getMessage())) : message;
  }
}

package org.bloomspell.failure;

import org.jspecify.annotations.Nullable;

/** What cannot be done as asked, where no checked exception can be thrown, with advice. */
public final class BadArgumentException extends IllegalArgumentException
    implements Message.Carrier {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Message message;

  /** Takes the pieces of a {@link Message}. */
  public BadArgumentException(Object... pieces) {
    super(Message.of(pieces).toString());
    this.message = Message.of(pieces);
  }

  @Override
  public Message message() {
    return message == null ? Message.of(String.valueOf(getMessage())) : message;
  }
}

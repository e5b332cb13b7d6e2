package org.bloomspell.failure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bloomspell.advice.Advice;

/** Text for people, in which any advice is still a value. */
public final class Message {
  private final List<Object> parts = new ArrayList<>();

  private Message() {}

  /** Joins pieces of advice, other messages, and anything else as its text. */
  public static Message of(Object... parts) {
    Message message = new Message();
    for (Object part : parts) {
      if (part instanceof Message other) {
        message.parts.addAll(other.parts);
      } else {
        message.parts.add(part instanceof Advice ? part : part.toString());
      }
    }
    return message;
  }

  /** Joins some of the same, with a separator between them. */
  public static Message joining(String separator, List<?> items) {
    Message message = of();
    for (int i = 0; i < items.size(); i++) {
      message = of(message, i == 0 ? "" : separator, items.get(i));
    }
    return message;
  }

  /** Returns an exception's message, with its advice if it has any. */
  public static Message from(Throwable failure) {
    if (failure instanceof BadInputException bad) {
      return bad.message();
    }
    return failure instanceof Failure ours
        ? ours.message()
        : of(String.valueOf(failure.getMessage()));
  }

  public String worded(Function<Advice, String> wording) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      text.append(part instanceof Advice advice ? wording.apply(advice) : part);
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return worded(Advice::toString);
  }
}

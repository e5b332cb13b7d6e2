package org.bloomspell.failure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Wording;

/**
 * Text for people, in which any advice is still a value.
 *
 * @param parts text, advice, and offers
 */
public record Message(List<Object> parts) {
  /** The default wording names a method for each list option, and uses plain words for the rest. */
  public static final Wording LIBRARY_WORDING =
      advice ->
          switch (advice.setting()) {
            case FORMAT -> call("withFormat", advice);
            case POINTER -> call("withPointer", advice);
            case COLUMN -> call("withColumn", advice);
            case COUNT_COLUMN -> call("withCountColumn", advice);
            case MEMBER -> call("withMember", advice);
            case KEYS -> Optional.of("withKeys()");
            case HEADER -> Optional.of("withHeader(true)");
            case NO_HEADER -> Optional.of("withHeader(false)");
            case VERBATIM -> Optional.of("DictionaryOptions.verbatim");
            case CAPACITY -> Optional.of("withCapacity(" + advice.value() + ")");
            case IGNORE_CASE -> Optional.of("withIgnoreCase()");
            default -> Optional.empty();
          };

  /** Something that carries a message. */
  interface Carrier {
    Message message();
  }

  private record Offer(String otherwise, Message withSettings) {}

  private static Optional<String> call(String method, Advice advice) {
    return Optional.of(
        method + "(\"" + advice.value().replace("\\", "\\\\").replace("\"", "\\\"") + "\")");
  }

  /** Joins pieces of advice, other messages, and anything else as its text. */
  public static Message of(Object... pieces) {
    List<Object> parts = new ArrayList<>();
    for (Object piece : pieces) {
      if (piece instanceof Message other) {
        parts.addAll(other.parts);
      } else {
        parts.add(piece instanceof Advice ? piece : piece.toString());
      }
    }
    return new Message(parts);
  }

  /**
   * Returns some pieces for a client that has all their settings, and plain words for any other.
   */
  public static Message offer(String otherwise, Object... pieces) {
    return new Message(List.of(new Offer(otherwise, of(pieces))));
  }

  /** Returns the advice to give up on a document's markup. */
  public static Message checkAsPlainText() {
    return offer("check it as plain text", "use ", Advice.Setting.SYNTAX.to("plain"));
  }

  /** Joins some pieces, with a separator between them. */
  public static Message joining(String separator, List<?> items) {
    Message message = of();
    for (int i = 0; i < items.size(); i++) {
      message = of(message, i == 0 ? "" : separator, items.get(i));
    }
    return message;
  }

  /** Returns an exception's message, with its advice if it has any. */
  public static Message from(Throwable failure) {
    return failure instanceof Carrier carrier
        ? carrier.message()
        : of(String.valueOf(failure.getMessage()));
  }

  public String worded(Wording wording) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      if (part instanceof Offer offer) {
        boolean possible =
            offer.withSettings().parts.stream()
                .allMatch(
                    each -> !(each instanceof Advice advice) || wording.of(advice).isPresent());
        text.append(possible ? offer.withSettings().worded(wording) : offer.otherwise());
      } else if (part instanceof Advice advice) {
        text.append(
            wording
                .of(advice)
                .orElse(("the setting " + advice.setting() + " " + advice.value()).strip()));
      } else {
        text.append(part);
      }
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return worded(LIBRARY_WORDING);
  }
}

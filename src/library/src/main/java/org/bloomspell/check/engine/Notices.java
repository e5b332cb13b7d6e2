package org.bloomspell.check.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bloomspell.check.project.Recent;
import org.bloomspell.failure.Message;
import org.jspecify.annotations.Nullable;

/**
 * Passes each distinct notice to a consumer once, or keeps it until it is asked for. Thread-safe.
 */
public final class Notices {
  private static final int REMEMBERED = 1000;

  private final @Nullable Consumer<Message> consumer;
  private final Map<Message, Boolean> delivered = Recent.map(REMEMBERED);

  Notices(@Nullable Consumer<Message> consumer) {
    this.consumer = consumer;
  }

  public void add(String message) {
    add(Message.of(message));
  }

  public synchronized void add(Message message) {
    if (delivered.putIfAbsent(message, consumer != null) == null && consumer != null) {
      consumer.accept(message);
    }
  }

  synchronized List<Message> drain() {
    List<Message> waiting = new ArrayList<>();
    for (Map.Entry<Message, Boolean> notice : delivered.entrySet()) {
      if (!notice.setValue(true)) {
        waiting.add(notice.getKey());
      }
    }
    return waiting;
  }
}

package org.bloomspell.check.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bloomspell.advice.Wording;
import org.bloomspell.check.project.Recent;
import org.bloomspell.failure.Message;
import org.jspecify.annotations.Nullable;

/**
 * Passes each distinct notice to a consumer once, or keeps it until it is asked for. Thread-safe.
 */
public final class Notices {
  private static final int REMEMBERED = 1000;

  private final @Nullable Consumer<String> consumer;
  private final Wording wording;
  private final Map<String, Boolean> delivered = Recent.map(REMEMBERED);

  Notices(CheckOptions options) {
    this.consumer = options.notices();
    this.wording = options.wording();
  }

  public void add(Message message) {
    add(message.worded(wording));
  }

  public synchronized void add(String message) {
    if (delivered.putIfAbsent(message, consumer != null) == null && consumer != null) {
      consumer.accept(message);
    }
  }

  public synchronized List<String> drain() {
    List<String> waiting = new ArrayList<>();
    for (Map.Entry<String, Boolean> notice : delivered.entrySet()) {
      if (!notice.setValue(true)) {
        waiting.add(notice.getKey());
      }
    }
    return waiting;
  }
}

package org.bloomspell.cli.lsp;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.bloomspell.cli.io.Output;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;

/** Shows and logs messages in the editor, each once however often it recurs. Thread-safe. */
final class ClientMessages {
  private static final int REMEMBERED = 100;

  private final Supplier<LanguageClient> client;
  private final Set<String> sent = ConcurrentHashMap.newKeySet();

  ClientMessages(Supplier<LanguageClient> client) {
    this.client = client;
  }

  void show(MessageType type, String message) {
    if (isNew(message)) {
      client.get().showMessage(new MessageParams(type, "bloomspell: " + Output.visible(message)));
    }
  }

  void log(String message) {
    if (isNew(message)) {
      client.get().logMessage(new MessageParams(MessageType.Info, Output.visible(message)));
    }
  }

  /** Lets every message be sent once more. */
  void forget() {
    sent.clear();
  }

  private boolean isNew(String message) {
    if (sent.size() > REMEMBERED) {
      forget();
    }
    return sent.add(message);
  }
}

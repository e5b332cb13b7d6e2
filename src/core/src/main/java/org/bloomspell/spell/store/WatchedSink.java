package org.bloomspell.spell.store;

import java.util.function.Consumer;

/** Passes entries on, and first shows each to a watcher. */
public record WatchedSink(WordSink sink, Consumer<String> watcher) implements WordSink {
  @Override
  public void accept(String word, double count) {
    watcher.accept(word);
    sink.accept(word, count);
  }

  @Override
  public void acceptUnsuggested(String word) {
    watcher.accept(word);
    sink.acceptUnsuggested(word);
  }

  @Override
  public int acceptInAnyCase(String key) {
    watcher.accept(key);
    return sink.acceptInAnyCase(key);
  }
}

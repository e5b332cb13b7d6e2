package org.bloomspell.spell.store;

import java.util.Locale;

/** Takes the words of a list as they are read. */
public interface WordSink {
  /** Takes a word and how often it occurs, which is 0 where the list does not say. */
  void accept(String word, double count);

  /** Takes a word that is known, but never offered. */
  default void acceptUnsuggested(String word) {
    accept(word, 0);
  }

  /**
   * Takes a key whose case means nothing, such as a hash in hexadecimal. Returns how many entries
   * that made.
   */
  default int acceptInAnyCase(String key) {
    accept(key.toLowerCase(Locale.ROOT), 0);
    accept(key.toUpperCase(Locale.ROOT), 0);
    return 2;
  }
}

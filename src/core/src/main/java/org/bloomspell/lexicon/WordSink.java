package org.bloomspell.lexicon;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Takes the words of a list as they are read. The other methods serve Hunspell dictionaries. */
public interface WordSink {
  /** Takes a word and how often it occurs, which is 0 where the list does not say. */
  void accept(String word, double count);

  /** Takes a word that is known, but never offered. */
  default void acceptUnsuggested(String word) {
    accept(word, 0);
  }

  /** Takes a key of the parts filter. */
  default void acceptPart(String key) {}

  /**
   * Is told before the first word that case means nothing in this list. Returns whether it will
   * know each word in any case.
   */
  default boolean ignoreCase() {
    return false;
  }

  /** Takes the rules for the parts since the last call. */
  default void acceptRules(List<String> lines) {}

  /** Returns from how many forms on it would rather have a dictionary's stems, or −1 for never. */
  default long stemsFrom() {
    return -1;
  }

  /**
   * Takes a whole dictionary in place of its words, parts and rules, and reports the share done.
   */
  default void acceptStems(StemList stems, DoubleConsumer progress) throws IOException {}
}

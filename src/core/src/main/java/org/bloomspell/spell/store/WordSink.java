package org.bloomspell.spell.store;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.text.WordRules;

/** Takes the words of a list as they are read. The other methods serve Hunspell dictionaries. */
public interface WordSink {
  /** Takes a word and how often it occurs, which is 0 where the list does not say. */
  void accept(String word, double count);

  /** Takes a word that is known, but never offered. */
  default void acceptUnsuggested(String word) {
    accept(word, 0);
  }

  /** Returns whether it learns from phrases, so that a list may be all phrases. */
  default boolean learnsContext() {
    return false;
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
  default void acceptStems(StemPacker stems) throws IOException {}

  /** Packs a Hunspell dictionary without expanding it. */
  interface StemPacker {
    /** Returns its parts, and passes on the stems that are words by themselves. */
    Parts pack(WordRules rules, double epsilon, Consumer<String> bareWords) throws IOException;
  }
}

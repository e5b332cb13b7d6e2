package org.bloomspell.spell.store;

import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.context.ContextModel;

/** Learns from phrases and running text which words there are, and which go together. */
public interface ContextLearner {
  /** Takes an entry of a list, and how often it occurs, which is 0 where that is not known. */
  void readPhrase(String phrase, double count);

  void readText(String text);

  /** Passes on the words with their counts, and reports the share that is done. */
  ContextModel finish(ObjDoubleConsumer<String> words, DoubleConsumer progress);
}

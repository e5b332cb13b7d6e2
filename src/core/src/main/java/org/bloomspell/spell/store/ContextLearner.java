package org.bloomspell.spell.store;

import java.util.function.DoubleConsumer;
import org.bloomspell.context.ContextModel;

/**
 * Learns from phrases and running text which words there are, and which go together. Each entry
 * that it accepts is a phrase.
 */
public interface ContextLearner extends WordSink {
  void readText(String text);

  /** Passes on the words that occur often enough, and reports the share that is done. */
  ContextModel finish(DoubleConsumer progress);
}

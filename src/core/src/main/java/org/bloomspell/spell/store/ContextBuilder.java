package org.bloomspell.spell.store;

import java.util.function.DoubleConsumer;
import org.bloomspell.context.ContextModel;

/**
 * Builds a dictionary from phrases and running text: their words, and a model of which go together.
 */
public final class ContextBuilder implements WordSink {
  private final WordsBuilder words;
  private final ContextLearner learner;

  /** Takes the builder that gets the words which occur at least so often. */
  public ContextBuilder(WordsBuilder words, int minCount) {
    this.words = words;
    this.learner = WordSources.neededFor("learner of context").learner(words.rules(), minCount);
  }

  @Override
  public void accept(String phrase, double count) {
    learner.readPhrase(phrase, count);
  }

  @Override
  public void acceptUnsuggested(String word) {
    words.acceptUnsuggested(word);
  }

  public void acceptText(String text) {
    learner.readText(text);
  }

  /** Builds the dictionary, and reports the share that is done. */
  public StoredDictionary build(DoubleConsumer progress) {
    ContextModel model = learner.finish(words::accept, progress);
    return words.build(progress).withContext(model);
  }
}

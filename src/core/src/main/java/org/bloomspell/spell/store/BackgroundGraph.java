package org.bloomspell.spell.store;

import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphBuilder;
import org.jspecify.annotations.Nullable;

/** Builds a word graph on another core, while the caller reads the list and builds the filter. */
final class BackgroundGraph {
  private static final int BATCH = 8192;

  private final WordGraphBuilder graph = new WordGraphBuilder();
  private final String[] words = new String[BATCH];
  private final double[] counts = new double[BATCH];
  private int size;
  private @Nullable ForkJoinTask<?> running;

  /** Adds to a word's count. Returns false if no graph can hold the word. */
  boolean add(String word, double count) {
    if (!WordGraphBuilder.canHold(word)) {
      return false;
    }
    words[size] = word;
    counts[size++] = count;
    if (size == BATCH) {
      running = ForkJoinTask.adapt(takeBatch()).fork();
    }
    return true;
  }

  /** Returns the work of adding the words that wait. Only one batch is ever under way. */
  private Runnable takeBatch() {
    if (running != null) {
      running.join();
    }
    String[] batch = Arrays.copyOf(words, size);
    double[] theirCounts = Arrays.copyOf(counts, size);
    size = 0;
    return () -> {
      for (int i = 0; i < batch.length; i++) {
        graph.add(batch[i], theirCounts[i]);
      }
    };
  }

  /** Starts the last step, and returns what waits for the graph. */
  Supplier<WordGraph> finish(Function<WordGraphBuilder, WordGraph> build) {
    Runnable last = takeBatch();
    return new Lazy<>(
        ForkJoinTask.adapt(
                    () -> {
                      last.run();
                      return build.apply(graph);
                    })
                .fork()
            ::join);
  }
}

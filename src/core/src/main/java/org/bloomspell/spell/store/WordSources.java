package org.bloomspell.spell.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.Addition;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.compound.Parts;
import org.jspecify.annotations.Nullable;

/**
 * Where words come from besides the caller's own code and filters. {@code bloomspell-builder}
 * provides them.
 */
public interface WordSources {
  /** Finds how a saved dictionary differs from one that is being built. */
  interface Comparison {
    /** Is shown each entry on its way to the builder. */
    void see(String entry);

    List<String> differencesFrom(StoredDictionary built);
  }

  /** Collects words, and then adds them to a saved dictionary. */
  interface PendingAddition extends WordSink {
    /** Returns options that have the saved dictionary's word rules. */
    FilterOptions options();

    /** Returns whether it was learned from phrases, and so takes more of them. */
    boolean takesPhrases();

    Addition save(
        List<Parts> parts, CapitalStyle capitals, List<Path> sources, Consumer<String> notices)
        throws IOException;
  }

  StoredDictionary named(String name);

  /**
   * Reads a list. Its path, if it has one, hints at the format and leads to the files beside it.
   */
  ListSummary readList(
      @Nullable Path path,
      InputStream bytes,
      ListOptions options,
      ListTarget target,
      DoubleConsumer progress)
      throws IOException;

  /** Starts to learn a model from the words that occur at least {@code minCount} times. */
  ContextLearner learner(WordsBuilder words, int minCount);

  Comparison comparison(Path saved) throws IOException;

  PendingAddition addition(Path saved, boolean force) throws IOException;

  static WordSources neededFor(String job) {
    return provider(WordSources.class, job, "builder");
  }

  /** Finds a module above the core, or says which artefact is missing. */
  static <T> T provider(Class<T> service, String job, String artefact) {
    Iterator<T> providers = ServiceLoader.load(service, service.getClassLoader()).iterator();
    if (!providers.hasNext()) {
      throw new IllegalStateException(
          "bloomspell-core has no "
              + job
              + "; depend on org.bloomspell:bloomspell-all, or only on bloomspell-"
              + artefact);
    }
    return providers.next();
  }
}

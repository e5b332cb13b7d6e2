package org.bloomspell.spell.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.DoubleConsumer;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.Addition;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Where words come from besides the caller's own code and filters. The small artefact has none. */
public interface WordSources {
  FilterDictionary bundled(String name);

  FilterDictionary named(String name);

  /**
   * Reads a list. Its path, if it has one, hints at the format and leads to the files beside it.
   */
  ListSummary readList(
      @Nullable Path path,
      InputStream bytes,
      ListOptions options,
      boolean verbatim,
      WordSink sink,
      DoubleConsumer progress)
      throws IOException;

  /** Starts to learn a model, whose words occur at least so often. */
  ContextLearner learner(WordRules rules, int minCount);

  /** Starts to find how a saved dictionary differs from a draft. */
  PendingWords<List<String>> comparison(Path saved, DictionaryDraft draft) throws IOException;

  PendingWords<Addition> addition(Path saved, boolean force) throws IOException;

  static WordSources neededFor(String job) {
    Iterator<WordSources> providers =
        ServiceLoader.load(WordSources.class, WordSources.class.getClassLoader()).iterator();
    if (!providers.hasNext()) {
      throw new IllegalStateException(
          "bloomspell-core has no " + job + "; depend on org.bloomspell:bloomspell-all");
    }
    return providers.next();
  }
}

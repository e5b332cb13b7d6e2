package org.bloomspell.spell.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.ServiceLoader;
import java.util.function.DoubleConsumer;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.lookup.FilterDictionary;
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

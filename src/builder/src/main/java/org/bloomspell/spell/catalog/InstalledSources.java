package org.bloomspell.spell.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.bloomspell.learning.TextLearner;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.edit.AddedWords;
import org.bloomspell.spell.edit.DictionaryComparison;
import org.bloomspell.spell.store.ContextLearner;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.spell.store.WordSources;
import org.bloomspell.spell.store.WordsBuilder;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.WordList;
import org.jspecify.annotations.Nullable;

/** The installed dictionaries, and the readers of lists. */
public final class InstalledSources implements WordSources {
  /** Is called by the service loader. */
  public InstalledSources() {}

  @Override
  public StoredDictionary named(String name) {
    return new Catalog(new UserFolders(System.getenv()), notice -> {}, (language, share) -> {})
        .open(name, Path.of(""));
  }

  @Override
  public ListSummary readList(
      @Nullable Path path,
      InputStream bytes,
      ListOptions options,
      ListTarget target,
      DoubleConsumer progress)
      throws IOException {
    return WordList.read(ListSource.of(path, bytes), options, target, progress);
  }

  @Override
  public ContextLearner learner(WordsBuilder words, int minCount) {
    return new TextLearner(words, minCount);
  }

  @Override
  public Comparison comparison(Path saved) throws IOException {
    return new DictionaryComparison(saved);
  }

  @Override
  public PendingAddition addition(Path saved, boolean force) throws IOException {
    return new AddedWords(saved, force);
  }
}

package org.bloomspell.spell.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.suggest.WordGraphBuilder;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** A dictionary on its way from words to files. */
public final class DictionaryDraft {
  private final WordRules rules;
  private final FilterBuilder keys;
  private final Consumer<String> store;
  private final @Nullable WordGraphBuilder graph;
  private @Nullable Filter filter;
  private long extraKeys;

  public DictionaryDraft(FilterOptions options, boolean suggestions) {
    rules = WordRules.of(options.wordRules().isEmpty(), options.wordRules().orElse(Locale.ROOT));
    keys = new FilterBuilder(options);
    graph = suggestions ? new WordGraphBuilder() : null;
    store =
        key -> {
          extraKeys++;
          keys.add(key);
        };
  }

  public WordRules rules() {
    return rules;
  }

  public void add(String word, double count) {
    String key = rules.key(word);
    rules.forEachStoredKey(key, store);
    extraKeys--;
    if (graph != null) {
      graph.add(key, count);
    }
  }

  /** Returns how many all-capitals forms were added beside their words, repeats included. */
  public long capitalForms() {
    return extraKeys;
  }

  public Filter filter() {
    if (filter == null) {
      filter = keys.build();
    }
    return filter;
  }

  public void write(Path path) throws IOException {
    UpdateLock.holding(
        path,
        () -> {
          DictionaryFiles.write(path, filter(), graph == null ? null : graph.build());
          return path;
        });
  }
}

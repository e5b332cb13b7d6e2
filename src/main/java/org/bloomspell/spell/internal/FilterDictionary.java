package org.bloomspell.spell.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.KeyStyle;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.EditRules;
import org.bloomspell.suggest.Ranking;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordTrie;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** A filter under its word rules, with a word graph that is loaded when first needed. */
public final class FilterDictionary implements Dictionary {
  /** Finds the graph, or throws with the reason why there is none. */
  interface GraphLoader {
    WordGraph load() throws IOException;
  }

  /** The graph, or why it is absent. */
  private record Loaded(@Nullable WordTrie trie, Optional<String> warning, double fpp) {}

  private final Filter filter;
  private final WordRules rules;
  private final Locale language;
  private final Predicate<String> keys;
  private final GraphLoader loader;
  private volatile @Nullable Loaded loaded;

  FilterDictionary(Filter filter, GraphLoader loader) {
    this.filter = filter;
    this.rules = rulesOf(filter);
    this.language = StoredFilter.of(filter).shape().style().locale();
    this.keys = filter::mightContain;
    this.loader = loader;
  }

  public static FilterDictionary of(Filter filter) {
    return new FilterDictionary(
        filter,
        () -> {
          throw new IOException("the filter has no word graph");
        });
  }

  /** Loads a file. One too big for the heap's comfort is mapped instead. */
  public static FilterDictionary load(Path path) throws IOException {
    boolean large =
        Files.isRegularFile(path)
            && Files.size(path) > Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 4);
    Filter filter = large ? FilterFile.map(path) : FilterFile.read(path);
    return new FilterDictionary(
        filter, () -> DictionaryFiles.readGraph(path, DictionaryFiles.checksum(filter)));
  }

  static WordRules rulesOf(Filter filter) {
    KeyStyle style = StoredFilter.of(filter).shape().style();
    return WordRules.of(style.verbatim(), style.locale());
  }

  /** Returns a dictionary that asks an edited copy of the filter, and suggests from this graph. */
  public FilterDictionary withFilter(Filter edited) {
    return new FilterDictionary(edited, loader);
  }

  public Filter filter() {
    return filter;
  }

  /** Returns the word graph, or null if there is no usable one. */
  public @Nullable WordGraph graph() {
    try {
      return loader.load();
    } catch (IOException unusable) {
      return null;
    }
  }

  @Override
  public WordRules rules() {
    return rules;
  }

  @Override
  public Locale language() {
    return language;
  }

  @Override
  public boolean isKnown(String word) {
    return rules.isKnown(word, keys);
  }

  private Loaded loaded() {
    Loaded known = loaded;
    return known != null ? known : loadOnce();
  }

  private synchronized Loaded loadOnce() {
    Loaded known = loaded;
    if (known == null) {
      try {
        known = new Loaded(new WordTrie(loader.load()), Optional.empty(), 0);
      } catch (IOException e) {
        known =
            new Loaded(
                null,
                Optional.of(e.getMessage() + "; for better suggestions, build with --suggestions"),
                filter.expectedFpp());
      }
      loaded = known;
    }
    return known;
  }

  @Override
  public List<Candidate> candidates(String word) {
    Loaded state = loaded();
    if (state.trie() == null) {
      return Ranking.candidates(keys, state.fpp(), EditRules.forGuessing(language), word);
    }
    return stillKnown(Ranking.candidates(state.trie(), EditRules.forLanguage(language), word));
  }

  @Override
  public List<Candidate> completions(String prefix, int limit) {
    WordTrie trie = loaded().trie();
    return trie == null ? List.of() : stillKnown(trie.complete(prefix, limit));
  }

  /** A word that was removed, and not yet saved, is still in the graph. */
  private List<Candidate> stillKnown(List<Candidate> candidates) {
    if (filter.kind() != FilterKind.COUNTING) {
      return candidates;
    }
    return candidates.stream()
        .filter(
            found ->
                keys.test(found.word())
                    || Arrays.stream(found.word().split(" ", -1)).allMatch(keys))
        .toList();
  }

  @Override
  public Optional<String> suggestionWarning() {
    return loaded().warning();
  }
}

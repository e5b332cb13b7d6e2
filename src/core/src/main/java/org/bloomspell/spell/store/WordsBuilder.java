package org.bloomspell.spell.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphBuilder;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** Builds a dictionary from words: a filter, and a word graph if one is wanted. */
public final class WordsBuilder implements WordSink {
  private final boolean force;
  private final @Nullable BackgroundGraph graph;

  /** The words that the graph will lack, kept in case the filter has to be built again. */
  private final List<String> unlisted = new ArrayList<>();

  private final CapitalStyle capitals = new CapitalStyle();
  private FilterOptions options;
  private WordRules rules;
  private FilterBuilder keys;
  private long entries;
  private long capitalForms;

  public WordsBuilder(DictionaryOptions wanted) {
    options = wanted.filter();
    force = wanted.force();
    rules = rulesOf(options);
    keys = new FilterBuilder(options);
    graph = wanted.suggestions() ? new BackgroundGraph() : null;
  }

  public static WordRules rulesOf(FilterOptions options) {
    WordRules cased =
        WordRules.of(options.wordRules().isEmpty(), options.wordRules().orElse(Locale.ROOT));
    return options.ignoresCase() ? cased.ignoringCase() : cased;
  }

  public WordRules rules() {
    return rules;
  }

  public CapitalStyle capitals() {
    return capitals;
  }

  @Override
  public void accept(String word, double count) {
    String spelling = rules.asListed(word);
    if (graph != null && graph.add(spelling, count)) {
      store(spelling);
    } else {
      acceptUnsuggested(spelling);
    }
  }

  @Override
  public void acceptUnsuggested(String word) {
    store(word);
    if (graph != null) {
      unlisted.add(word);
    }
  }

  /**
   * A filter that starts with such a key is made to ignore case. Later, it is too late for that.
   */
  @Override
  public int acceptInAnyCase(String key) {
    if (entries == 0 && !rules.ignoresCase()) {
      options = options.withIgnoreCase();
      rules = rulesOf(options);
      // The old filter may fill most of the heap, so it is dropped before the next is made.
      keys = new FilterBuilder(FilterOptions.defaults());
      keys = new FilterBuilder(options);
    }
    if (!rules.ignoresCase()) {
      return WordSink.super.acceptInAnyCase(key);
    }
    accept(key, 0);
    return 1;
  }

  /**
   * Takes a word for the graph alone, as its dictionary knows it by other means than the filter.
   */
  void suggestOnly(String word) {
    if (graph != null) {
      graph.add(word, 0);
    }
  }

  private void store(String word) {
    capitalForms += keys.addWord(word) ? 1 : 0;
    entries++;
  }

  /** Returns how many words it has been given, repeats included. */
  public long entries() {
    return entries;
  }

  /** Returns how many all-capitals forms were added beside their words, repeats included. */
  public long capitalForms() {
    return capitalForms;
  }

  /**
   * Builds the dictionary, and reports the share that is done. The graph may not be finished until
   * it is asked for.
   */
  public StoredDictionary build(DoubleConsumer progress) {
    if (graph == null) {
      return StoredDictionary.of(keys.build(progress));
    }
    Supplier<WordGraph> built =
        graph.finish(
            rules.ignoresCase() && capitals.areOnlyStyle()
                ? words -> words.build(word -> capitals.plain(word, rules))
                : WordGraphBuilder::build);
    Filter filter = keys.build(progress);
    if (!force && StoredFilter.of(filter).isOverfull()) {
      unlisted.addAll(built.get().words());
      filter = Resizing.build(Resizing.optionsOf(filter), unlisted);
    }
    return StoredDictionary.of(filter).withWords(filter, built);
  }

  /** Makes the filter one that can take words later, if it has none yet. */
  void leaveRoomIfEmpty() {
    if (entries == 0) {
      keys = new FilterBuilder(options.withKind(FilterKind.CLASSIC));
    }
  }

  /** Refuses a filter that it built, if that misses its false-positive rate and is not forced. */
  public void checkRate(Filter built) {
    if (!force && StoredFilter.of(built).missesTarget()) {
      throw Resizing.refusal(
          built, built.isKeyCountExact() ? built.keyCount() : entries + capitalForms);
    }
  }
}

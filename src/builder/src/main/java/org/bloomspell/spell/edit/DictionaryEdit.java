package org.bloomspell.spell.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.context.ContextModel;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.CountingFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.GrowingFilter;
import org.bloomspell.learning.TextLearner;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.Resizing;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * Changes a dictionary in memory, and keeps its rate, its words and its word graph. After a change
 * is refused, it must be discarded.
 */
public final class DictionaryEdit {
  private final WordRules rules;
  private StoredDictionary original;
  private Filter filter;
  private @Nullable WordGraph graph;

  private DictionaryEdit(StoredDictionary original, Filter filter) {
    this.original = original;
    this.filter = filter;
    this.rules = original.rules();
    this.graph = original.graph();
  }

  /** Starts on a copy of a dictionary. */
  public static DictionaryEdit of(StoredDictionary dictionary) {
    return new DictionaryEdit(dictionary, dictionary.filter().copy());
  }

  /** Opens a file, for a caller that holds its {@code UpdateLock}. */
  public static DictionaryEdit open(Path path) throws IOException {
    StoredDictionary loaded = DictionaryReader.loadToChange(path);
    return new DictionaryEdit(loaded, loaded.filter());
  }

  /** Returns the dictionary as it stands. It shares its filter with this, until the last change. */
  public StoredDictionary dictionary() {
    WordGraph words = graph;
    return original.withWords(filter, words == null ? null : () -> words);
  }

  WordRules rules() {
    return rules;
  }

  Filter filter() {
    return filter;
  }

  @Nullable WordGraph graph() {
    return graph;
  }

  /** Takes some words out of what completion offers. */
  void forget(Collection<String> words) {
    ContextModel model = original.context();
    if (model != null) {
      original =
          original.withContext(
              model.without(
                  words.stream().map(rules::normalizeToLower).collect(Collectors.toSet())));
    }
  }

  void replace(Filter other, @Nullable WordGraph otherGraph) {
    filter = other;
    graph = otherGraph;
  }

  /**
   * Returns whether a dictionary was learned from phrases or text, so that an entry added to it is
   * a phrase.
   */
  static boolean takesPhrases(StoredDictionary dictionary) {
    ContextModel model = dictionary.context();
    return model != null && model.isLearned();
  }

  /** Returns the words that some entries add to a dictionary, as a build of it would take them. */
  public static Map<String, Double> wordsOf(
      Map<String, Double> entries, StoredDictionary dictionary) {
    if (!takesPhrases(dictionary)) {
      return entries;
    }
    Map<String, Double> words = new LinkedHashMap<>();
    entries.forEach(
        (entry, count) -> {
          Map<String, Double> parts = TextLearner.wordsOf(entry, count);
          parts.forEach((word, times) -> words.merge(word, times, Double::sum));
          // An entry of one word is stored exactly as given, so that C++ stays C++.
          if (parts.isEmpty() || !entry.contains(" ")) {
            words.putIfAbsent(entry, count);
          }
        });
    return words;
  }

  /** Returns the filter, or refuses one of a kind that cannot change. */
  static GrowingFilter growable(Filter filter) {
    if (filter instanceof GrowingFilter growable) {
      return growable;
    }
    throw new BadArgumentException(
        "a " + filter.kind() + " filter cannot change; ",
        Message.offer("build a classic one", "build it with ", Setting.KIND.to(FilterKind.CLASSIC)),
        " to add or merge");
  }

  /**
   * Adds words with their counts, and returns how many were new. A filter that would miss its
   * target grows if it has a word graph, and is refused if not, unless this is forced.
   */
  public long add(Map<String, Double> counts, boolean force) {
    GrowingFilter growable = growable(filter);
    Filter before = graph == null ? null : filter.copy();
    long keysBefore = filter.keyCount();
    double rateBefore = filter.expectedEpsilon();
    List<String> spelled = counts.keySet().stream().map(rules::spelling).distinct().toList();
    long fresh = 0;
    for (String word : spelled) {
      fresh += store(word, growable) ? 1 : 0;
    }
    for (String word : spelled) {
      growable
          .shape()
          .style()
          .extraKeys(rules.key(word), growable::holds)
          .forEach(form -> growable.addUnshared(growable.hash(form)));
    }
    if (!force && growable.missesTarget() && (fresh > 0 || filter.expectedEpsilon() > rateBefore)) {
      List<String> all = before == null ? null : Resizing.wordsOf(before, graph);
      if (all == null) {
        throw Resizing.refusal(filter, keysBefore + keysOf(spelled));
      }
      all.addAll(spelled);
      filter = Resizing.build(Resizing.optionsOf(filter), all);
    }
    graph = graph == null ? null : graph.with(asListed(counts, graph));
    return fresh;
  }

  /**
   * Where case is ignored, a word that comes again without a count keeps the capitals that it has.
   */
  private Map<String, Double> asListed(Map<String, Double> counts, WordGraph old) {
    Map<String, Double> listed = new HashMap<>();
    counts.forEach(
        (word, count) -> {
          if (count > 0 || !old.contains(rules.spelling(word), rules.ignoresCase())) {
            listed.merge(rules.asListed(word), count, Double::sum);
          }
        });
    return listed;
  }

  private long keysOf(List<String> words) {
    List<String> keys = new ArrayList<>();
    words.forEach(word -> rules.forEachStoredKey(rules.key(word), keys::add));
    return keys.size();
  }

  /** Returns whether the word was new, which only a graph can say for sure. */
  private boolean store(String word, GrowingFilter into) {
    String key = rules.key(word);
    boolean listed = graph != null && graph.contains(word, rules.ignoresCase());
    boolean fresh = graph != null ? !listed : !into.holds(key);
    rules.forEachStoredKey(
        key,
        stored -> {
          if (!into.holds(stored) || (fresh && stored.equals(key))) {
            into.addUnshared(into.hash(stored));
            into.countKeys(1);
          } else if (!listed
              && (into instanceof CountingFilter || into.keyCount() > into.capacity())) {
            // It may be a false positive. Uncounted, its removal would harm other words.
            into.add(stored);
          }
        });
    return fresh;
  }
}

package org.bloomspell.spell.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadArgumentException;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.GrowingFilter;
import org.bloomspell.filter.internal.HashPool;
import org.bloomspell.filter.internal.Plan;
import org.bloomspell.filter.internal.Shape;
import org.bloomspell.filter.internal.Sizing;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a dictionary's false-positive rate: by building its filter again from its word graph, or by
 * refusing.
 */
public final class Resizing {
  /**
   * Above this rate, a filter's bits no longer show whether it holds a word that its graph lacks.
   */
  private static final double SATURATED = 0.15;

  private Resizing() {}

  /** Returns options that give a filter like this one, sized for its words. */
  public static FilterOptions optionsOf(Filter filter) {
    Shape shape = StoredFilter.of(filter).shape();
    FilterOptions options =
        FilterOptions.defaults()
            .withKind(shape.kind())
            .withEpsilon(shape.targetEpsilon())
            .withSeed(shape.seed());
    options = shape.style().verbatim() ? options : options.withWordRules(shape.style().locale());
    return shape.style().ignoreCase() ? options.withIgnoreCase() : options;
  }

  public static Filter build(FilterOptions options, Collection<String> words) {
    FilterBuilder builder = new FilterBuilder(options);
    words.forEach(builder::addWord);
    return builder.build();
  }

  /**
   * Returns all the words of a filter, or null if its graph lacks some: those that are very long,
   * or are never suggested.
   */
  public static @Nullable List<String> wordsOf(Filter filter, @Nullable WordGraph graph) {
    if (graph == null) {
      return null;
    }
    StoredFilter stored = StoredFilter.of(filter);
    WordRules rules = stored.shape().style().rules();
    // The graph of a dictionary of stems also has words that are not in the filter.
    List<String> words = new ArrayList<>(graph.words());
    words.removeIf(word -> !stored.holds(word));
    HashPool keys = new HashPool();
    words.forEach(
        word -> rules.forEachStoredKey(rules.key(word), key -> keys.add(stored.hash(key))));
    if (filter.isKeyCountExact()
        ? keys.size() < filter.keyCount()
        : filter.expectedEpsilon() > SATURATED) {
      return null;
    }
    if (Plan.isFixed(filter.kind())) {
      return words;
    }
    // Any capital form of a joined word may have been needed when that was added.
    for (String word : words) {
      stored.shape().style().extraKeys(rules.key(word), key -> false).stream()
          .filter(stored::holds)
          .forEach(form -> keys.add(stored.hash(form)));
    }
    GrowingFilter again = GrowingFilter.empty(stored.shape());
    for (long hash : keys.drain()) {
      again.addUnshared(hash);
    }
    return again.fill() == stored.fill() ? words : null;
  }

  /**
   * Returns the refusal to save a filter that misses its target, given the most words that it may
   * hold.
   */
  public static BadArgumentException refusal(Filter filter, long words) {
    double lowest = Sizing.lowestRate(filter.keyCount());
    if (lowest >= filter.targetEpsilon()) {
      return new BadArgumentException(
          String.format(
              Locale.ROOT,
              "keys have 64-bit hashes, so with these words no size gives a rate below %.2g; ask"
                  + " for a higher rate",
              lowest));
    }
    return new BadArgumentException(
        String.format(
            Locale.ROOT,
            "it is sized for %,d words, and with these its false positive rate would be %.3g"
                + " against a target of %.3g, so nothing was written; build ",
            filter.capacity(),
            filter.expectedEpsilon(),
            filter.targetEpsilon()),
        withRoomFor(words),
        Message.offer("", ", or use ", Setting.FORCE.on()));
  }

  public static Message withRoomFor(long words) {
    long capacity = Sizing.capacityFor(words);
    return Message.offer(
        "with a capacity of " + capacity,
        "with the same options and more room, as in ",
        Setting.CAPACITY.to(capacity));
  }
}

package org.bloomspell.spell;

import java.util.Locale;
import org.bloomspell.filter.FilterOptions;

/**
 * What dictionary to make. Each {@code with} method returns a changed copy.
 *
 * @param filter its filter, which holds words if it has word rules, and otherwise exact keys
 * @param suggestions whether it has a word graph, from which anyone can list its words
 * @param force whether it is saved even if it misses its false-positive rate
 * @param contextFrom how often a word must occur in a dictionary that learns context, or 0 in any
 *     other
 */
public record DictionaryOptions(
    FilterOptions filter, boolean suggestions, boolean force, int contextFrom) {
  /**
   * Returns options for the words of a language, or of {@link Locale#ROOT} for none in particular.
   */
  public static DictionaryOptions words(Locale language, FilterOptions filter) {
    return new DictionaryOptions(filter.withWordRules(language), false, false, 0);
  }

  /**
   * Returns options for exact keys, such as passwords. Nothing is trimmed, and case matters.
   *
   * @throws IllegalArgumentException if the filter has word rules
   */
  public static DictionaryOptions verbatim(FilterOptions filter) {
    if (filter.wordRules().isPresent()) {
      throw new IllegalArgumentException("exact keys cannot have word rules");
    }
    return new DictionaryOptions(filter, false, false, 0);
  }

  /** Adds a word graph, for which the builder keeps every word in memory and not only its hash. */
  public DictionaryOptions withSuggestions() {
    return new DictionaryOptions(filter, true, force, contextFrom);
  }

  /** Lets a filter that is past its capacity be saved, whatever its rate. */
  public DictionaryOptions withForce() {
    return new DictionaryOptions(filter, suggestions, true, contextFrom);
  }

  /**
   * Makes it learn which words go together, for {@link Speller#correct}, and adds a word graph.
   * Each entry is then a phrase or a query, and its words go into the dictionary. Learning needs
   * {@code bloomspell-builder}.
   *
   * @param minCount how often a word must occur to be kept
   * @throws IllegalArgumentException if that is below 1, or the keys are exact
   */
  public DictionaryOptions withContext(int minCount) {
    if (minCount < 1 || filter.wordRules().isEmpty()) {
      throw new IllegalArgumentException("context needs words, and a count of at least 1");
    }
    return new DictionaryOptions(filter, true, force, minCount);
  }
}

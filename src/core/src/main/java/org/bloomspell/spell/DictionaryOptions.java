package org.bloomspell.spell;

import java.util.Locale;
import org.bloomspell.filter.FilterOptions;

/**
 * What dictionary to make. Each {@code with} method returns a changed copy.
 *
 * @param filter its filter, which holds words if it has word rules, and otherwise exact keys
 * @param suggestions whether it has a word graph, from which anyone can list its words
 * @param force whether it is saved even if it misses its false-positive rate
 */
public record DictionaryOptions(FilterOptions filter, boolean suggestions, boolean force) {
  /**
   * Returns options for the words of a language, or of {@link Locale#ROOT} for none in particular.
   */
  public static DictionaryOptions words(Locale language, FilterOptions filter) {
    return new DictionaryOptions(filter.withWordRules(language), false, false);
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
    return new DictionaryOptions(filter, false, false);
  }

  /** Adds a word graph, for which the builder keeps every word in memory and not only its hash. */
  public DictionaryOptions withSuggestions() {
    return new DictionaryOptions(filter, true, force);
  }

  /** Lets a filter that is past its capacity be saved, whatever its rate. */
  public DictionaryOptions withForce() {
    return new DictionaryOptions(filter, suggestions, true);
  }
}

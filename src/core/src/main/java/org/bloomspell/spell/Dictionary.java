package org.bloomspell.spell;

import org.bloomspell.filter.Filter;
import org.bloomspell.spell.store.StoredDictionary;

/**
 * A filter of words, with any word graph, compounds and context model that were built with it. It
 * is what one {@code .bloom} file holds. A {@link Speller} asks it, and neither of them ever
 * changes.
 */
public sealed interface Dictionary permits StoredDictionary {
  /**
   * Returns its filter, which alone gives no suggestions and knows no compounds. Do not add to it.
   */
  Filter filter();

  /** Returns whether it holds exact keys, such as passwords, and not words of a language. */
  boolean isVerbatim();

  /** Returns whether it has a word graph, from which it suggests, and anyone can list its words. */
  boolean hasWordGraph();

  /** Returns whether it has a model of which words go together. */
  boolean hasContext();
}

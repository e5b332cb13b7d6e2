package org.bloomspell.spell;

import org.bloomspell.filter.Filter;

/**
 * What came of adding words to a saved dictionary.
 *
 * @param filter the filter with the words in it
 * @param words how many different words were given
 * @param newWords how many of them it lacked
 */
public record Addition(Filter filter, long words, long newWords) {}

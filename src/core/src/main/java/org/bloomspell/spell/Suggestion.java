package org.bloomspell.spell;

/**
 * A word that may have been meant.
 *
 * @param word the word, in the capitals of the one that was typed
 * @param probability the probability that it was meant, given that the typed word is wrong
 */
public record Suggestion(String word, double probability) {}

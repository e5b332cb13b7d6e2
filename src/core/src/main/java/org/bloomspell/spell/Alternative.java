package org.bloomspell.spell;

/**
 * One way in which a whole text may have been meant.
 *
 * @param text the text, with some changes or with none
 * @param probability the probability that it is the one
 */
public record Alternative(String text, double probability) {}

package org.bloomspell.spell;

/**
 * One correction in a text.
 *
 * @param start the number of {@code char}s before it, in the text as it was given
 * @param end where it ends there
 * @param from what was written
 * @param to what was most likely meant
 * @param confidence the probability that it is right
 */
public record Change(int start, int end, String from, String to, double confidence) {}

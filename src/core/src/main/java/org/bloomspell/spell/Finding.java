package org.bloomspell.spell;

/**
 * An unknown word in a text.
 *
 * @param word the word as it is written
 * @param offset the number of {@code char}s before it
 * @param line its line, from 1
 * @param column its column in code points, from 1
 */
public record Finding(String word, long offset, long line, long column) {}

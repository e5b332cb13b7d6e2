package org.bloomspell.spell.internal;

/**
 * An unknown word in a passage.
 *
 * @param word as a reader sees it, with entities and accent commands decoded
 * @param start where its source begins in the passage
 * @param endColumn the column after its source
 */
public record Mistake(String word, int start, int end, long line, long column, long endColumn) {}

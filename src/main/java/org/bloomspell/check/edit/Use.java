package org.bloomspell.check.edit;

/**
 * A use of a word that is about to be fixed.
 *
 * @param word in lower case
 * @param before the hash of the word before it
 * @param after the hash of the word after it
 * @param real whether it is a real word that the project has ruled out, and no misspelling
 */
record Use(String word, String fix, long before, long after, boolean real) {}

/**
 * Finds the words that are very likely typos.
 *
 * <p>First the project's words are counted, and which of them follow each other. Most unknown words
 * are then ruled out: those that the project uses 30 times, and those that a vocabulary of 740,000
 * words knows as English or as common in code. Two cheap tests, of the word and then of its place,
 * rule out more.
 *
 * <p>The corrector finds and scores the corrections of the rest, among the dictionaries, the
 * project's own terms and the other spelling of English. {@code Model} adds the project's {@code
 * Evidence} to that score, by a logistic regression against "no typo". dictionaries/train_typos.py
 * fits its weights, in model.tsv.
 */
package org.bloomspell.check.typos;

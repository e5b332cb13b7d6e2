/**
 * The word graph, and the search for a word's corrections in it.
 *
 * <p>The search follows the noisy channel of Brill and Moore (2000). A word costs −ln P(typed |
 * word) − 0.72·ln P(word). A learned edit replaces up to three letters with up to three others.
 * dictionaries/train_edits.py learns those from 300,000 generated misspellings: slips of the hand,
 * and other spellings of a word's sounds. Any other edit has a flat cost, in {@code EditCosts}.
 * Other languages take their costs from a dictionary's REP, MAP, PHONE and KEY lines, and from
 * their keyboard.
 *
 * <p>{@code BeamSearch} keeps as many partial words as an {@code Effort} allows. {@code OneEdit}
 * adds every word that is one edit away, since the beam can drop one at its first letters. {@code
 * Ranking} then adds what the beam cannot see: the first letter, the sound, the length and the
 * case.
 *
 * <p>Without a graph, {@code FilterProbe} asks the filter about the likeliest edits. It does the
 * same for compounds and for the forms of stems. A Hunspell dictionary has no frequencies, so a
 * stem is taken to be commoner than its forms.
 */
package org.bloomspell.suggest;

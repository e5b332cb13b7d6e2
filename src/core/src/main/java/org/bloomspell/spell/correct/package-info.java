/**
 * The corrector, which says what was meant and how likely that is. Every command asks it.
 *
 * <ol>
 *   <li>{@code Line} says which tokens are words that may change.
 *   <li>{@code WordChances} prices each word. It mixes the dictionaries, and a learned one counts
 *       double. An unknown word is priced by its letters, and as a known word with an ending or as
 *       two known words. That is what leaves a new name or inflection alone.
 *   <li>{@code Readings} finds what each word may stand for: its suggestions, its splits, its joins
 *       with the next word, and letters that look alike in print. With only a model of the user's
 *       text, in a language that compounds, that may be a compound which the text never had.
 *   <li>{@code Weighing} describes each reading in its place, from left to right, and {@code Score}
 *       weighs it against the word as typed.
 * </ol>
 *
 * <p>{@code WrongWord} ranks the same readings for a word that is known to be wrong. {@code
 * Completer} mends the start of a line, and {@code NextTerms} finishes it from a model's list of
 * terms. The bundled English has no such list, and nor has a model from release 2.0.0. For those,
 * the 2,000 commonest words that fit are tried, which is much slower.
 */
package org.bloomspell.spell.correct;

/**
 * Builds, saves and loads a {@code StoredDictionary}, the one immutable value that a file holds.
 *
 * <p>A reader of lists gives its entries to a {@code ListTarget}. {@code WordsBuilder} makes the
 * filter, while another core makes the word graph. {@code HunspellBuilder} adds compounds or stems,
 * and a {@code ContextLearner} adds a model. {@code DictionaryWriter} saves the result in its turn
 * among other writers. {@code DictionaryReader} loads it again, with any side files of an older
 * release.
 */
package org.bloomspell.spell.store;

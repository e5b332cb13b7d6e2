package org.bloomspell.spell.store;

import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * What a list is read for.
 *
 * @param words takes the entries
 * @param rules the word rules, which also say whether the entries are exact keys
 * @param phrases whether entries are phrases to learn from, so that all of them may have several
 *     words
 * @param hunspell takes what a Hunspell dictionary has besides whole words, or is null to drop that
 */
public record ListTarget(
    WordSink words, WordRules rules, boolean phrases, @Nullable HunspellBuilder hunspell) {
  /** Returns a target that wants only the words. */
  public static ListTarget ofWords(WordSink words, WordRules rules) {
    return new ListTarget(words, rules, false, null);
  }
}

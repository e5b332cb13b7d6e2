package org.bloomspell.spell.lookup;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.bloomspell.context.ContextModel;
import org.bloomspell.failure.Message;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.Suggester;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/** A source of known words and of corrections. */
public sealed interface WordLookup permits FilterDictionary, ExactDictionary {
  WordRules rules();

  Locale language();

  boolean isKnown(String word);

  /** Returns whether a word may be part of one of its phrases. */
  boolean hasInPhrase(String word);

  /** Returns what searches its graph, or null if there is no usable one. */
  @Nullable Suggester suggester();

  /** Returns which of its words go together, if it knows. */
  default @Nullable ContextModel context() {
    return null;
  }

  /**
   * Does the same, but takes a filter's word only for the keys that are believed. Any other must be
   * confirmed.
   */
  default boolean isKnown(String word, Predicate<String> believed) {
    return isKnown(word);
  }

  /** Returns whether a word is known, and so surely that it may be offered as a correction. */
  boolean isCertain(String word);

  /** Returns whether its suggestions are guesses that a filter accepts, as it has no word graph. */
  boolean guesses();

  /**
   * Returns corrections of a normalised word, in no order.
   *
   * @param guessers how many dictionaries share the risk of offering a non-word
   */
  List<Candidate> candidates(String word, Effort effort, int guessers);

  /** Returns the most common words that begin with a normalised prefix. */
  List<Candidate> completions(String prefix, int limit);

  /** Returns why suggestions are weaker than they could be, if they are. */
  Optional<Message> suggestionWarning();
}

package org.bloomspell.spell.lookup;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.spell.compound.CompoundChecker;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.stems.Stems;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.EditRules;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.FilterProbe;
import org.bloomspell.suggest.LookAlikes;
import org.bloomspell.suggest.Suggester;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * Finds one dictionary's corrections: in its word graph, by its rules, or by guessing. Thread-safe.
 */
final class Suggestions {
  /** A compound is less likely than a listed word, as the rules allow far more than people use. */
  private static final int A_COMPOUND = 150;

  /** Guessing stops at edits that cost this much more than those of the first word found. */
  private static final int GUESSING_MARGIN = 800;

  /**
   * The guesses that are set aside for letters that look alike, joins and other single questions.
   */
  private static final int SINGLE_GUESSES = 20;

  private static final int MOST_LOOKUPS = 24;

  private final FilterDictionary dictionary;
  private final List<CompoundChecker> checkers;
  private final EditRules editRules;
  private final IntPredicate letters;
  private final @Nullable Suggester suggester;
  private final Optional<Message> warning;

  /** How many guesses the filter of whole words allows for one typo, where there is no graph. */
  private final int guesses;

  /**
   * Whether the filter is so empty that all the lookups of any word stay within three times its
   * target rate.
   */
  private final boolean hasSlack;

  Suggestions(
      FilterDictionary dictionary,
      List<CompoundChecker> checkers,
      FilterDictionary.GraphLoader loader) {
    this.dictionary = dictionary;
    this.checkers = checkers;
    WordGraph graph = null;
    String problem = "";
    try {
      graph = loader.load();
    } catch (IOException e) {
      problem = String.valueOf(e.getMessage());
    }
    List<String> hints = new ArrayList<>();
    dictionary.parts().forEach(each -> hints.addAll(each.rules()));
    editRules = EditRules.of(dictionary.language(), hints, graph == null);
    letters =
        graph != null && checkers.stream().anyMatch(CompoundChecker::joins)
            ? graph.labels()::get
            : letter -> true;
    suggester = graph == null ? null : new Suggester(graph, editRules);
    Filter filter = dictionary.filter();
    double expected = graph != null ? 1 : filter.expectedEpsilon();
    guesses = FilterProbe.guessesAt(Math.max(filter.targetEpsilon(), expected));
    hasSlack = MOST_LOOKUPS * expected <= 3 * filter.targetEpsilon();
    warning =
        graph != null || dictionary.holdsOnlyStems()
            ? Optional.empty()
            : Optional.of(
                Message.of(
                    problem,
                    guesses == 0
                        ? ", so there are no suggestions; to get them, build with "
                        : ", so only the likeliest edits are suggested; for more, build with ",
                    Message.offer("a word graph", Setting.SUGGESTIONS.on())));
  }

  @Nullable Suggester suggester() {
    return suggester;
  }

  Optional<Message> warning() {
    return warning;
  }

  /**
   * Returns whether a key that the filter holds adds nothing to the chance of passing a wrong word.
   */
  boolean confirmsKey(String key) {
    return suggester != null ? suggester.rarity(key).isPresent() : hasSlack;
  }

  /** Returns whether a known word is more than a false positive of the filter of whole words. */
  boolean confirms(String word) {
    String spelled = dictionary.rules().spelling(word);
    if (suggester != null ? suggester.rarity(spelled).isPresent() : guesses >= SINGLE_GUESSES) {
      return true;
    }
    for (int i = 0; i < checkers.size(); i++) {
      CompoundChecker checker = checkers.get(i);
      boolean stems = dictionary.parts().get(i).stems() != null;
      if (dictionary
          .rules()
          .isKnown(word, key -> stems ? checker.complexity(key, true) >= 0 : checker.offers(key))) {
        return true;
      }
    }
    return false;
  }

  List<Candidate> candidates(String word, Effort effort, int guessers) {
    List<Candidate> found = new ArrayList<>(LookAlikes.of(word, dictionary::isCertain));
    if (suggester != null) {
      found.addAll(suggester.candidates(word, effort));
    } else if (!dictionary.holdsOnlyStems()) {
      int share = guesses / Math.max(1, guessers);
      found.addAll(
          probe(word, effort.reach())
              .search(
                  guess -> isStoredSpelling(guess, word),
                  share >= SINGLE_GUESSES ? share - SINGLE_GUESSES : share,
                  GUESSING_MARGIN));
    }
    for (int i = 0; i < checkers.size(); i++) {
      CompoundChecker checker = checkers.get(i);
      Parts parts = dictionary.parts().get(i);
      Stems stems = parts.stems();
      int budget = FilterProbe.guessesAt(parts.guessEpsilon()) / checkers.size();
      found.removeIf(candidate -> checker.hides(candidate.word()));
      if (stems != null) {
        found.addAll(new StemSuggester(checker, stems, editRules, budget).candidates(word, effort));
      } else if (checker.joins()) {
        int reach = effort.reach();
        for (Candidate listed : found) {
          reach =
              listed.word().contains(" ") ? reach : Math.min(reach, listed.edits() + A_COMPOUND);
        }
        for (Candidate joined : probe(word, reach).search(checker::offers, budget, A_COMPOUND)) {
          found.add(joined.plus(A_COMPOUND));
        }
      }
    }
    return found;
  }

  private FilterProbe probe(String word, int reach) {
    return FilterProbe.inScript(letters, editRules, word, reach);
  }

  /**
   * A filter that ignores case holds every case of a guess, and only one should be offered. A
   * letter that folds to another, as ı does to i, is kept only if it was typed.
   */
  private boolean isStoredSpelling(String guess, String typed) {
    WordRules rules = dictionary.rules();
    if (!dictionary.holds(guess)) {
      return false;
    }
    if (!rules.ignoresCase()) {
      return true;
    }
    String allowed = rules.key(guess) + rules.spelling(typed);
    return rules.spelling(guess).equals(guess)
        && guess.chars().allMatch(c -> allowed.indexOf(c) >= 0);
  }
}

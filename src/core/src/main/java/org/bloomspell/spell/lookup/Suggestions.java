package org.bloomspell.spell.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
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

  /** Guessing stops at edits that cost this much more than those of the first word found. */
  private static final int GUESSING_MARGIN = 800;

  /**
   * The guesses that are set aside for letters that look alike, joins and other single questions.
   */
  private static final int SINGLE_GUESSES = 20;

  private static final int MOST_LOOKUPS = 24;

  /** A shorter word before a noun is mostly an article or a preposition. */
  private static final int SHORTEST_MODIFIER = 4;

  /** A lost hyphen is a smaller slip than a lost space. */
  private static final int HYPHEN_FOR_SPACE = -400;

  /** Just enough to rank it after the same words with a space. */
  private static final int UNUSUAL_HYPHEN = 1;

  private final FilterDictionary dictionary;
  private final List<CompoundChecker> checkers;
  private final EditRules editRules;
  private final IntPredicate letters;
  private final @Nullable Suggester suggester;

  /** How many guesses the filter of whole words allows for one typo, where there is no graph. */
  private final int guesses;

  /**
   * Whether the filter is so empty that all the lookups of any word stay within three times its
   * target rate.
   */
  private final boolean hasSlack;

  Suggestions(FilterDictionary dictionary, List<CompoundChecker> checkers) {
    this.dictionary = dictionary;
    this.checkers = checkers;
    List<String> hints = new ArrayList<>();
    dictionary.stored().parts().forEach(each -> hints.addAll(each.rules()));
    editRules = EditRules.of(dictionary.language(), hints, !dictionary.stored().hasWordGraph());
    WordGraph graph = dictionary.stored().graph();
    letters =
        graph != null && checkers.stream().anyMatch(CompoundChecker::joins)
            ? graph.labels()::get
            : letter -> true;
    suggester = graph == null ? null : new Suggester(graph, editRules);
    Filter filter = dictionary.stored().filter();
    double expected = graph != null ? 1 : filter.expectedEpsilon();
    guesses = FilterProbe.guessesAt(Math.max(filter.targetEpsilon(), expected));
    hasSlack = MOST_LOOKUPS * expected <= 3 * filter.targetEpsilon();
  }

  @Nullable Suggester suggester() {
    return suggester;
  }

  /** Says what it costs that the dictionary has no word graph. */
  Message lackOfGraph() {
    return Message.of(
        "the dictionary has no word graph",
        guesses == 0
            ? ", so there are no suggestions; to get them, build with "
            : ", so only the likeliest edits are suggested; for more, build with ",
        Message.offer("a word graph", Setting.SUGGESTIONS.on()));
  }

  boolean hasSlack() {
    return hasSlack;
  }

  /** Returns whether a known word is more than a false positive of the filter of whole words. */
  boolean confirms(String word) {
    String spelled = dictionary.rules().spelling(word);
    if (suggester != null ? suggester.rarity(spelled).isPresent() : guesses >= SINGLE_GUESSES) {
      return true;
    }
    for (CompoundChecker checker : checkers) {
      ToIntFunction<String> complexity = checker.complexity(true);
      if (dictionary.rules().isKnown(word, key -> complexity.applyAsInt(key) >= 0)) {
        return true;
      }
    }
    return false;
  }

  List<Candidate> candidates(String word, Effort effort, int guessers) {
    List<Candidate> found = new ArrayList<>(LookAlikes.of(word, dictionary::isCertain));
    if (suggester != null) {
      found.addAll(suggester.candidates(word, effort));
    } else if (!dictionary.stored().holdsOnlyStems()) {
      int share = guesses / Math.max(1, guessers);
      found.addAll(
          FilterProbe.inScript(letters, editRules, word, effort.reach())
              .search(
                  guess -> isStoredSpelling(guess, word) ? 0 : FilterProbe.NO_WORD,
                  share >= SINGLE_GUESSES ? share - SINGLE_GUESSES : share,
                  GUESSING_MARGIN));
    }
    for (int i = 0; i < checkers.size(); i++) {
      CompoundChecker checker = checkers.get(i);
      Parts parts = dictionary.stored().parts().get(i);
      Stems stems = parts.stems();
      int budget = FilterProbe.guessesAt(parts.guessEpsilon()) / checkers.size();
      found.removeIf(candidate -> checker.hides(candidate.word()));
      RuleSuggester byRule = new RuleSuggester(checker, editRules, budget);
      if (stems != null) {
        found.addAll(byRule.ofStems(stems, word, effort));
      } else if (checker.joins()) {
        int more = suggester == null ? 0 : suggester.unlistedCost();
        byRule.ofParts(letters, word, effort, found).forEach(each -> found.add(each.plus(more)));
      }
    }
    return checkers.isEmpty() ? found : withHyphens(found);
  }

  /**
   * Two words are given a hyphen where the language would compound them, which a space would get
   * wrong, or where a listed word ends as they then would. Any other hyphen that the dictionary
   * allows is offered after the space.
   */
  private List<Candidate> withHyphens(List<Candidate> found) {
    List<Candidate> all = new ArrayList<>();
    for (Candidate each : found) {
      int space = each.word().indexOf(' ');
      if (space < 2 || dictionary.holds(each.word())) {
        all.add(each);
        continue;
      }
      String last = dictionary.rules().lower(each.word().substring(space + 1));
      boolean compound =
          space >= SHORTEST_MODIFIER
              && last.length() >= SHORTEST_MODIFIER
              && checkers.stream().anyMatch(checker -> checker.endsCompounds(last));
      String joined = each.word().replace(' ', '-');
      if (dictionary.isKnown(joined)) {
        all.add(each.spelled(joined).plus(compound ? 0 : hyphenCost(joined, space)));
      }
      if (!compound) {
        all.add(each);
      }
    }
    return all;
  }

  private int hyphenCost(String joined, int hyphen) {
    boolean usual = suggester != null && suggester.graph().hasEnding(joined.substring(hyphen - 2));
    return usual ? HYPHEN_FOR_SPACE : UNUSUAL_HYPHEN;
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

package org.bloomspell.spell.lookup;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.bloomspell.spell.compound.CompoundChecker;
import org.bloomspell.spell.stems.Stems;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.EditRules;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.FilterProbe;
import org.bloomspell.suggest.Splits;
import org.bloomspell.text.WordRules;

/**
 * Suggests the words that a dictionary's rules make and no graph lists, by looking up the likely
 * edits of a word.
 *
 * @param guesses how many edits may be looked up
 */
record RuleSuggester(CompoundChecker checker, EditRules rules, int guesses) {
  /** What each affix adds to a word's cost, as it does in the graph of an expanded dictionary. */
  private static final int AN_AFFIX = 80;

  /**
   * By complexity. The rules allow far more compounds than people use, most of all of short parts.
   */
  private static final List<Integer> WITH_STEMS = List.of(0, AN_AFFIX, 2 * AN_AFFIX, 500, 1100);

  /** The same, where all other words are listed. Those that are affixed cost more there. */
  private static final List<Integer> WITH_FORMS = List.of(0, 0, 0, 150, 500);

  private static final int PLAIN_COMPOUND = 3;

  /** Edits that cost this much more than the best word found are not looked up. */
  private static final int MARGIN = 600;

  /** A lost apostrophe or accent is looked for even where the letters are a listed name. */
  private static final int A_LOST_MARK = 300;

  /** Returns the affixed forms, compounds and splits of a dictionary that is not expanded. */
  List<Candidate> ofStems(Stems stems, String word, Effort effort) {
    String spelled = stems.spelling(word);
    int share = checker.joins() ? guesses / 2 : guesses;
    List<Candidate> found =
        FilterProbe.among(stems.letters(), rules, spelled, effort.reach())
            .search(costs(WITH_STEMS, false), share, MARGIN);
    if (checker.joins()) {
      // Compounds are slow to look up, so only those that could come first are.
      found.addAll(
          FilterProbe.among(stems.letters(), rules, spelled, reach(found, effort, -AN_AFFIX))
              .search(costs(WITH_STEMS, true), share, AN_AFFIX - WITH_STEMS.get(PLAIN_COMPOUND)));
    }
    ToIntFunction<String> complexity = checker.complexity(false);
    for (Candidate split : Splits.of(word, rules, part -> complexity.applyAsInt(part) >= 0)) {
      found.add(split.plus(AN_AFFIX));
    }
    found.replaceAll(each -> each.spelled(WordRules.normalize(each.word())));
    return found;
  }

  /** Returns the compounds and elided words that can rival some listed ones. */
  List<Candidate> ofParts(
      IntPredicate letters, String word, Effort effort, List<Candidate> listed) {
    return FilterProbe.inScript(
            letters, rules, word, reach(listed, effort, WITH_FORMS.get(PLAIN_COMPOUND)))
        .withCapitalsToo()
        .search(costs(WITH_FORMS, true), guesses, 0);
  }

  private ToIntFunction<String> costs(List<Integer> byComplexity, boolean compounds) {
    ToIntFunction<String> complexity = checker.complexity(compounds);
    return guess -> {
      int level = complexity.applyAsInt(guess);
      return level < 0 ? FilterProbe.NO_WORD : byComplexity.get(level);
    };
  }

  private static int reach(List<Candidate> rivals, Effort effort, int margin) {
    int reach = effort.reach();
    for (Candidate rival : rivals) {
      reach = rival.word().contains(" ") ? reach : Math.min(reach, rival.edits() + margin);
    }
    return Math.max(reach, A_LOST_MARK);
  }
}

package org.bloomspell.spell.lookup;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.spell.compound.CompoundChecker;
import org.bloomspell.spell.stems.Stems;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.EditRules;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.FilterProbe;
import org.bloomspell.suggest.Splits;
import org.bloomspell.text.WordRules;

/**
 * Suggests from stems and rules, which no graph lists, by looking up the likely edits of a word.
 */
record StemSuggester(CompoundChecker checker, Stems stems, EditRules rules, int guesses) {
  /** What each affix adds to a word's cost, as it does in the graph of an expanded dictionary. */
  private static final int AN_AFFIX = 80;

  /** Edits that cost this much more than those of the first word found are not looked up. */
  private static final int MARGIN = 600;

  /**
   * By complexity. The rules allow far more compounds than people use, most of all of short parts.
   */
  private static final List<Integer> COSTS = List.of(0, AN_AFFIX, 2 * AN_AFFIX, 500, 1100);

  List<Candidate> candidates(String word, Effort effort) {
    String spelled = stems.spelling(word);
    List<Candidate> found = search(spelled, effort.reach(), false);
    if (checker.joins()) {
      // Compounds are slow to look up, so only those that could come near the top are.
      int reach = effort.reach();
      for (Candidate listed : found) {
        reach = Math.min(reach, listed.edits() - AN_AFFIX);
      }
      found.addAll(search(spelled, reach, true));
    }
    for (Candidate split : Splits.of(word, rules, part -> checker.complexity(part, false) >= 0)) {
      found.add(split.plus(AN_AFFIX));
    }
    return found;
  }

  private List<Candidate> search(String spelled, int reach, boolean compounds) {
    List<Candidate> found = new ArrayList<>();
    for (Candidate guess :
        FilterProbe.among(stems.letters(), rules, spelled, reach)
            .search(
                form -> checker.complexity(form, compounds) >= 0,
                checker.joins() ? guesses / 2 : guesses,
                MARGIN)) {
      int more = COSTS.get(checker.complexity(guess.word(), compounds));

      found.add(
          new Candidate(WordRules.normalize(guess.word()), guess.cost() + more, guess.edits()));
    }
    return found;
  }
}

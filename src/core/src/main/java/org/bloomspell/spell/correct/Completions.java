package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.OffensiveWords;
import org.bloomspell.text.Capitals;
import org.bloomspell.text.WordRules;

/** Ranks the words that some letters may begin, by the two words before them. */
final class Completions {
  /**
   * A model cannot list the words that follow others, so this many of the commonest are tried in
   * it.
   */
  private static final int TRIED = 2000;

  private static final int TRIED_FOR_A_TYPO = 20;

  /** In fewer letters, nearly every word is one typo away. */
  private static final int SHORTEST_MISTYPED = 3;

  private Completions() {}

  static List<String> of(
      WordChances chances, Locale language, Fit.Neighbours around, String typed, int limit) {
    String prefix = chances.rules.lower(WordRules.normalize(typed));
    Map<String, Double> scores = new HashMap<>();
    Map<String, String> listed = new HashMap<>();
    for (WordChances.Source source : chances.sources) {
      if (source.graph != null && limit > 0) {
        List<Candidate> found = source.graph.complete(prefix, Math.max(limit, TRIED));
        if (prefix.length() >= SHORTEST_MISTYPED) {
          found.addAll(source.graph.completeMistyped(prefix, TRIED_FOR_A_TYPO));
        }
        for (Candidate each : found) {
          String word = chances.rules.lower(each.word());
          Word[] words = {chances.word(word)};
          listed.putIfAbsent(word, each.word());
          scores.merge(
              word,
              Reading.TRUST_IN_WORDS * (words[0].alone + new Fit(chances, around, words).left)
                  - each.edits() / 100.0,
              Math::max);
        }
      }
    }
    List<Map.Entry<String, Double>> ranked = new ArrayList<>(scores.entrySet());
    ranked.sort(
        (a, b) ->
            a.getValue().equals(b.getValue())
                ? a.getKey().compareTo(b.getKey())
                : b.getValue().compareTo(a.getValue()));
    List<String> best = new ArrayList<>();
    OffensiveWords barred = OffensiveWords.forLanguage(language);
    for (int rank = 0; rank < ranked.size() && best.size() < limit; rank++) {
      String word = ranked.get(rank).getKey();
      if (!barred.covers(word)) {
        String asListed = listed.getOrDefault(word, word);
        best.add(
            typed.isEmpty() || !asListed.equals(word)
                ? asListed
                : Capitals.like(typed, word, chances.rules));
      }
    }
    return best;
  }
}

package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.spell.Suggestion;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Effort;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * Ranks the corrections of a word that is taken to be wrong, so that "as typed" is no candidate.
 * The search's costs give the order for a word alone, since they know a language's own rules for
 * capitals, hyphens and sounds. The score says how much its neighbours change that. Thread-safe.
 */
final class Suggesting {
  private static final int REMEMBERED = 30_000;
  private static final int LONGEST_REMEMBERED = 100;

  /**
   * Neighbours can lift a correction from about this far down the search's list, in hundredths of a
   * nat.
   */
  private static final int WITHIN_REACH = 900;

  private static final int MOST_SCORED = 12;
  private static final int MOST = 40;

  /**
   * A cost is in hundredths of a nat, but real misspellings are less predictable than that says.
   */
  private static final double NATS_A_COST = 0.006;

  /** What the search found for a word. */
  private static final class Searched {
    final List<Candidate> candidates;
    volatile @Nullable Rivals rivals;

    Searched(List<Candidate> candidates) {
      this.candidates = candidates;
    }
  }

  /**
   * The first few corrections, after a stand-in for the word itself, and their scores with no
   * neighbours.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Rivals(List<Reading> readings, Scorer.Place place, double[] alone) {}

  private final DictionarySet dictionaries;
  private final Readings search;
  private final Scorer scorer;

  /** Each effort has its own, so that no answer depends on an earlier one. */
  private final Map<Effort, Map<String, Searched>> remembered = new ConcurrentHashMap<>();

  Suggesting(DictionarySet dictionaries, Readings search, Scorer scorer) {
    this.dictionaries = dictionaries;
    this.search = search;
    this.scorer = scorer;
  }

  private Searched find(String word, Effort effort) {
    Map<String, Searched> known =
        remembered.computeIfAbsent(effort, none -> new ConcurrentHashMap<>());
    Searched found = known.get(word);
    if (found == null) {
      found = new Searched(dictionaries.corrections(word, MOST, effort));
      if (known.size() > REMEMBERED) {
        known.clear();
      }
      if (word.length() <= LONGEST_REMEMBERED) {
        known.put(word, found);
      }
    }
    return found;
  }

  List<Suggestion> rank(String word, Effort effort, Fit.Neighbours around, int limit) {
    Searched found = find(word, effort);
    List<Candidate> candidates = found.candidates;
    double[] scores = new double[candidates.size()];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = -NATS_A_COST * candidates.get(i).cost();
    }
    if (!around.isEmpty() && isInReach(candidates, 1) && !dictionaries.rules().isVerbatim()) {
      Rivals rivals = found.rivals;
      if (rivals == null) {
        rivals = rivals(word, candidates);
        found.rivals = rivals;
      }
      double[] here = score(rivals.readings(), rivals.place(), around);
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < scores.length; i++) {
        // Those that were not scored stay behind the others.
        double gain = i + 1 < here.length ? here[i + 1] - rivals.alone()[i + 1] : least;
        least = Math.min(least, gain);
        scores[i] += gain;
      }
    }
    double[] chances = Scorer.chances(scores);
    List<Suggestion> ranked = new ArrayList<>();
    while (ranked.size() < Math.min(limit, chances.length)) {
      int best = Scorer.best(chances);
      ranked.add(new Suggestion(candidates.get(best).word(), chances[best]));
      chances[best] = -1;
    }
    return ranked;
  }

  private static boolean isInReach(List<Candidate> candidates, int rank) {
    return rank < Math.min(MOST_SCORED, candidates.size())
        && candidates.get(rank).cost() <= candidates.get(0).cost() + WITHIN_REACH;
  }

  private Rivals rivals(String word, List<Candidate> candidates) {
    List<Reading> readings =
        new ArrayList<>(List.of(new Reading(word, 1, new Word[0], 0, 0, new float[0])));
    String lower = dictionaries.rules().lower(WordRules.normalize(word));
    for (int rank = 0; isInReach(candidates, rank); rank++) {
      Candidate each = candidates.get(rank);
      readings.add(
          search.maker.suggested(
              lower,
              each.spelled(WordRules.normalize(each.word())),
              candidates.get(0).cost(),
              false));
    }
    double[] features = search.shared.clone();
    Feature.KNOWN_TO_BE_WRONG.set(features, true);
    Typed.describeShape(word, dictionaries.rules(), features);
    Scorer.Place place = scorer.placeWithoutLine(features);
    return new Rivals(
        readings,
        place,
        scorer.isWatched()
            ? new double[readings.size()]
            : score(readings, place, Fit.Neighbours.NONE));
  }

  private double[] score(List<Reading> readings, Scorer.Place place, Fit.Neighbours around) {
    Fit[] fits = new Fit[readings.size()];
    double[] odds = new double[fits.length];
    for (int i = 0; i < fits.length; i++) {
      Reading reading = readings.get(i);
      fits[i] = new Fit(search.chances, i == 0 ? Fit.Neighbours.NONE : around, reading.words);
      odds[i] = reading.roughly(fits[i].total());
    }
    return scorer.scores(place, readings, fits, odds);
  }
}

package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.bloomspell.spell.Suggestion;
import org.bloomspell.spell.store.Lazy;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.text.WordRules;

/**
 * A word that is taken to be wrong, with its corrections, so that "as typed" is no candidate. The
 * search's costs give the order for the word alone, since they know a language's own rules for
 * capitals, hyphens and sounds. The {@link Score} says how much its neighbours change that.
 * Thread-safe.
 */
public final class WrongWord {
  /**
   * Neighbours can lift a correction from about this far down the search's list, in hundredths of a
   * nat.
   */
  static final int WITHIN_REACH = 900;

  private static final int MOST_SCORED = 12;

  /**
   * A cost is in hundredths of a nat, but real misspellings are less predictable than that says.
   */
  private static final double NATS_A_COST = 0.006;

  /**
   * A correction in one place.
   *
   * @param score its log chance there, plus a constant
   * @param features what the score weighed of the change
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Weighed(String word, double score, double[] features) {
    public double valueOf(Feature feature) {
      return features[feature.index()];
    }

    /** Returns how much likelier it is between its neighbours than alone, in nats. */
    public double fit() {
      return valueOf(Feature.MEANT_FIT_LEFT)
          + valueOf(Feature.MEANT_FIT_RIGHT)
          + valueOf(Feature.BETTER_FIT_FURTHER_RIGHT);
    }
  }

  /**
   * The first few corrections, after a stand-in for the word itself, and their scores with no
   * neighbours.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Rivals(List<Reading> readings, Scorer.Place place, double[] alone) {}

  private final String typed;
  private final List<Candidate> candidates;
  private final int reach;
  private final Readings search;
  private final Scorer scorer;
  private final Lazy<Rivals> rivals = new Lazy<>(this::findRivals);

  /** Takes its corrections, the cheapest first, and how far behind that they are still scored. */
  WrongWord(String typed, List<Candidate> candidates, int reach, Readings search, Scorer scorer) {
    this.reach = reach;
    this.typed = typed;
    this.candidates = candidates;
    this.search = search;
    this.scorer = scorer;
  }

  /** Returns up to {@code limit} corrections, the likeliest first. */
  List<Suggestion> ranked(Neighbours around, int limit) {
    double[] chances = Scorer.chances(scores(around, () -> fits(rivals.get().readings(), around)));
    List<Suggestion> ranked = new ArrayList<>();
    while (ranked.size() < Math.min(limit, chances.length)) {
      int best = Scorer.best(chances);
      ranked.add(new Suggestion(candidates.get(best).word(), chances[best]));
      chances[best] = -1;
    }
    return ranked;
  }

  /**
   * Returns the corrections at a range of a text, for a caller that has evidence of its own to add.
   */
  public List<Weighed> weighedAt(char[] text, int start, int end) {
    Neighbours around = Neighbours.around(text, start, end, search.chances);
    Rivals near = rivals.get();
    Fit[] fits = fits(near.readings(), around);
    double[] scores = scores(around, () -> fits);
    List<Weighed> all = new ArrayList<>();
    for (int i = 1; i < fits.length; i++) {
      double[] features = new double[Feature.COUNT];
      near.readings().get(i).copyFeaturesTo(features);
      Scorer.describe(near.readings().get(i), fits[i], fits[0], near.place(), features);
      all.add(new Weighed(candidates.get(i - 1).word(), scores[i - 1], features));
    }
    return all;
  }

  private double[] scores(Neighbours around, Supplier<Fit[]> fits) {
    double[] scores = new double[candidates.size()];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = -NATS_A_COST * candidates.get(i).cost();
    }
    if (!around.isEmpty() && isInReach(1) && !search.chances.rules.isVerbatim()) {
      Rivals near = rivals.get();
      double[] here = score(near.readings(), near.place(), fits.get());
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < scores.length; i++) {
        // Those that were not scored stay behind the others.
        double gain = i + 1 < here.length ? here[i + 1] - near.alone()[i + 1] : least;
        least = Math.min(least, gain);
        scores[i] += gain;
      }
    }
    return scores;
  }

  private boolean isInReach(int rank) {
    return rank < Math.min(MOST_SCORED, candidates.size())
        && candidates.get(rank).cost() - candidates.get(0).cost() <= reach;
  }

  private Rivals findRivals() {
    List<Reading> readings =
        new ArrayList<>(List.of(new Reading(typed, 1, new Word[0], 0, 0, new float[0])));
    String lower = search.chances.rules.normalizeToLower(typed);
    for (int rank = 0; isInReach(rank); rank++) {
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
    Typed.describeShape(typed, search.chances.rules, features);
    Scorer.Place place = scorer.placeWithoutLine(features);
    double[] alone =
        scorer.isWatched()
            ? new double[readings.size()]
            : score(readings, place, fits(readings, Neighbours.NONE));
    return new Rivals(readings, place, alone);
  }

  private Fit[] fits(List<Reading> readings, Neighbours around) {
    Fit[] fits = new Fit[readings.size()];
    for (int i = 0; i < fits.length; i++) {
      fits[i] = new Fit(search.chances, i == 0 ? Neighbours.NONE : around, readings.get(i).words);
    }
    return fits;
  }

  private double[] score(List<Reading> readings, Scorer.Place place, Fit[] fits) {
    double[] odds = new double[fits.length];
    for (int i = 0; i < fits.length; i++) {
      odds[i] = readings.get(i).roughly(fits[i].total());
    }
    return scorer.scores(place, readings, fits, odds);
  }
}

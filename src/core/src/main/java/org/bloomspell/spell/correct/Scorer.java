package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts the features of a place and of its readings together, and scores them. Its trainer can
 * watch.
 */
public final class Scorer {
  /** Sees all that the score weighs. */
  public interface Teacher {
    /**
     * Takes the changes for the word that starts at an offset: where each ends, its text and its
     * features. Returns the index of the right one, or −1.
     */
    int weighed(int start, List<Integer> ends, List<String> texts, List<double[]> features);
  }

  /**
   * A word's place, with the sums of its features if they are at hand. It has no line if the word
   * is known to be wrong.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Place(
      double[] features,
      double @Nullable [] sums,
      Neighbours around,
      TextCounts counts,
      @Nullable Line line,
      int token) {}

  /** In nats. A change that the noisy channel puts this far behind the best is not scored. */
  private static final double OUT_OF_REACH = 11;

  /** The score was fitted to odds up to this. What lies beyond is added as it is. */
  private static final double SUREST = 25;

  private final @Nullable Teacher teacher;
  private int taught;

  Scorer(@Nullable Teacher teacher) {
    this.teacher = teacher;
  }

  /**
   * Returns the place of a word that is known to be wrong. It is kept, so it holds only the sums.
   */
  Place placeWithoutLine(double[] features) {
    return new Place(
        isWatched() ? features : new double[0],
        isWatched() ? null : Score.ofPlace(features),
        Neighbours.NONE,
        TextCounts.NONE,
        null,
        0);
  }

  boolean isWatched() {
    return teacher != null;
  }

  /** Returns the teacher's last answer, as an index of the readings. */
  int lastTaught() {
    return taught;
  }

  boolean isWorthSearching(double[] place) {
    return teacher != null || Score.isWorthSearching(place);
  }

  /**
   * Returns the score of each reading. The first is the word as typed, whose score is 0.
   *
   * @param odds the log odds of each against the first, by the noisy channel alone
   */
  double[] scores(Place place, List<Reading> readings, Fit[] fits, double[] odds) {
    Line line = place.line();
    double best = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < odds.length; i++) {
      best = Math.max(best, odds[i]);
    }
    double[] scores = new double[odds.length];
    double[] sums = place.sums();
    double[] features = Arrays.copyOf(place.features(), Feature.COUNT);
    List<Integer> shown = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (int i = 1; i < scores.length; i++) {
      if (line != null && odds[i] < Math.max(best, 0) - OUT_OF_REACH) {
        scores[i] = Double.NEGATIVE_INFINITY;
        continue;
      }
      describe(readings.get(i), fits[i], fits[0], place, features);
      Feature.ROUGH_ODDS.set(features, line == null ? 0 : Math.min(SUREST, odds[i]));
      Feature.ROUGH_ODDS_BEHIND_BEST.set(features, Math.min(SUREST, best - odds[i]));
      if (teacher == null) {
        sums = sums == null ? Score.ofPlace(features) : sums;
        scores[i] =
            Score.of(sums, readings.get(i), features)
                + (line == null ? 0 : Math.max(0, odds[i] - SUREST));
      } else {
        shown.add(i);
        readings.get(i).copyFeaturesTo(features);
        rows.add(features.clone());
      }
    }
    if (teacher != null) {
      show(teacher, place, readings, shown, rows);
    }
    return scores;
  }

  static void describe(Reading reading, Fit fit, Fit asTyped, Place place, double[] features) {
    boolean single = !reading.respaces();
    Feature.MEANT_FIT_LEFT.set(features, fit.left);
    Feature.MEANT_FIT_INSIDE.set(features, Math.max(-SUREST, Math.min(SUREST, fit.inside)));
    Feature.MEANT_FIT_RIGHT.set(features, fit.right);
    Feature.BETTER_FIT_FURTHER_RIGHT.set(
        features, reading.tokens == 1 ? fit.furtherRight - asTyped.furtherRight : 0);
    double asMeant = fit.left + fit.right + features[Feature.BETTER_FIT_FURTHER_RIGHT.index()];
    Feature.BETTER_FIT_OF_A_HOMOPHONE.set(
        features,
        reading.soundsTheSame()
            ? Math.max(0, Math.min(asMeant, asMeant - asTyped.left - asTyped.right))
            : 0);
    Feature.MEANT_PAIR_LEFT.set(features, fit.pairLeft);
    Feature.MEANT_PAIR_INSIDE.set(features, fit.pairInside);
    Feature.MEANT_PAIR_RIGHT.set(features, fit.pairRight);
    Feature.MEANT_USES_IN_TEXT.set(
        features, single ? place.counts().favour(reading.words[0], 0) : 0);
    Feature.MEANT_PAIRS_IN_TEXT.set(
        features, single ? place.counts().pairs(place.around(), reading.words[0], 0) : 0);
  }

  private void show(
      Teacher watcher,
      Place place,
      List<Reading> readings,
      List<Integer> shown,
      List<double[]> rows) {
    Line line = place.line();
    List<Integer> ends = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    for (int i : shown) {
      ends.add(
          line == null ? 0 : line.tokens.get(place.token() + readings.get(i).tokens - 1).end());
      texts.add(readings.get(i).text);
    }
    int right =
        shown.isEmpty()
            ? -1
            : watcher.weighed(
                line == null ? 0 : line.tokens.get(place.token()).start(), ends, texts, rows);
    taught = right < 0 ? 0 : shown.get(right);
  }

  /** Turns scores into probabilities that add up to 1. */
  static double[] chances(double[] scores) {
    double best = Double.NEGATIVE_INFINITY;
    for (double score : scores) {
      best = Math.max(best, score);
    }
    double[] chances = new double[scores.length];
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      chances[i] = Math.exp(scores[i] - best);
      sum += chances[i];
    }
    for (int i = 0; i < scores.length; i++) {
      chances[i] /= sum;
    }
    return chances;
  }

  /** Returns the index of the greatest number, and the first of equals. */
  static int best(double[] numbers) {
    int best = 0;
    for (int i = 1; i < numbers.length; i++) {
      best = numbers[i] > numbers[best] ? i : best;
    }
    return best;
  }
}

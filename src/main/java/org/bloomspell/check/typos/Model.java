package org.bloomspell.check.typos;

import java.util.List;
import org.bloomspell.text.Resources;

/**
 * A logistic regression with one outcome for each correction, and one more for "no typo". The odds
 * of a correction against that last are e to the power of its weighted features.
 */
final class Model {
  private static final double[] WEIGHTS = new double[Feature.COUNT];

  /** About the most that a correction and a place have added to a word that looked innocent. */
  private static final double BEST_CASE = 2.5;

  static {
    for (String line : Resources.lines(Model.class, "weights.tsv")) {
      String[] fields = line.split("\t", -1);
      WEIGHTS[Feature.valueOf(fields[0]).index()] = Double.parseDouble(fields[1]);
    }
  }

  private Model() {}

  /** Returns whether a word's own features leave it a real chance of reaching a confidence. */
  static boolean mayReach(float[] word, double confidence) {
    return logOdds(word) + BEST_CASE >= StrictMath.log(confidence / (1 - confidence));
  }

  private static double logOdds(float[] features) {
    double sum = 0;
    for (int feature = 0; feature < WEIGHTS.length; feature++) {
      sum += WEIGHTS[feature] * features[feature];
    }
    return sum;
  }

  /** Returns the probability of each correction. What they leave is that of no typo. */
  static double[] chances(List<float[]> corrections) {
    double[] chances = new double[corrections.size()];
    double total = 1;
    for (int i = 0; i < chances.length; i++) {
      chances[i] = StrictMath.exp(logOdds(corrections.get(i)));
      total += chances[i];
    }
    for (int i = 0; i < chances.length; i++) {
      chances[i] /= total;
    }
    return chances;
  }
}

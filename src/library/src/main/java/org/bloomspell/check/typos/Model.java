package org.bloomspell.check.typos;

import java.util.List;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.io.Resources;

/**
 * Scores a correction: a sum of weighted features. The odds of a correction against "no typo" are e
 * to the power of its score.
 */
final class Model {
  /**
   * The search for corrections is slow, so two cheap regressions come first. A word goes on if they
   * give it these shares of the wanted confidence: by its own features, and then with its place.
   */
  private static final double WORTH_PLACING = 0.002;

  private static final double WORTH_SEARCHING = 0.08;

  private static final double[] PLACE_WEIGHTS = new double[Feature.COUNT];
  private static final double[] WORD_WEIGHTS = new double[Feature.COUNT];
  private static final double[] WEIGHTS = new double[Feature.COUNT];

  static {
    for (String line : Resources.lines(Model.class, "model.tsv")) {
      String[] fields = line.split("\t", -1);
      double[] weights =
          switch (fields[0]) {
            case "word" -> WORD_WEIGHTS;
            case "place" -> PLACE_WEIGHTS;
            default -> WEIGHTS;
          };
      weights[Feature.valueOf(fields[1]).index()] = Double.parseDouble(fields[2]);
    }
  }

  private Model() {}

  static boolean isWorthPlacing(float[] word, double confidence) {
    return reaches(sum(WORD_WEIGHTS, word), WORTH_PLACING, confidence);
  }

  static boolean isWorthSearching(float[] word, float[] place, double confidence) {
    return reaches(
        sum(PLACE_WEIGHTS, word) + sum(PLACE_WEIGHTS, place), WORTH_SEARCHING, confidence);
  }

  private static boolean reaches(double logOdds, double share, double confidence) {
    return 1 / (1 + StrictMath.exp(-logOdds))
        >= share * Math.min(confidence, CheckOptions.Report.DEFAULT_CONFIDENCE);
  }

  private static double sum(double[] weights, float[] features) {
    double sum = 0;
    for (int feature = 0; feature < weights.length; feature++) {
      sum += weights[feature] * features[feature];
    }
    return sum;
  }

  /** Returns the probability of each correction. What they leave is that of no typo. */
  static double[] chances(List<float[]> corrections) {
    double[] chances = new double[corrections.size()];
    double total = 1;
    for (int i = 0; i < chances.length; i++) {
      chances[i] = StrictMath.exp(sum(WEIGHTS, corrections.get(i)));
      total += chances[i];
    }
    for (int i = 0; i < chances.length; i++) {
      chances[i] /= total;
    }
    return chances;
  }
}

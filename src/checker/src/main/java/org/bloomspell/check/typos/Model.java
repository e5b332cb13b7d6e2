package org.bloomspell.check.typos;

import java.util.List;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.io.Resources;
import org.bloomspell.spell.correct.Feature;
import org.bloomspell.spell.correct.WrongWord;

/**
 * Adds the {@link Evidence} of a project to the corrector's score. People slip otherwise in code
 * than in prose, so the features of the change itself are weighed again. The odds of a correction
 * against "no typo" are e to the power of its score.
 */
final class Model {
  /**
   * The search for corrections is slow, so two cheap regressions come first. A word goes on if they
   * give it these shares of the wanted confidence: by its own features, and then with its place.
   */
  private static final double WORTH_PLACING = 0.002;

  private static final double WORTH_SEARCHING = 0.08;

  private static final double[] PLACE_WEIGHTS = new double[Evidence.COUNT];
  private static final double[] WORD_WEIGHTS = new double[Evidence.COUNT];
  private static final double[] WEIGHTS = new double[Evidence.COUNT];

  private static final double[] CHANGE_WEIGHTS = new double[Feature.COUNT];

  static {
    for (String line : Resources.lines(Model.class, "check/typos/model.tsv")) {
      String[] fields = line.split("\t", -1);
      double weight = Double.parseDouble(fields[2]);
      switch (fields[0]) {
        case "word" -> WORD_WEIGHTS[Evidence.valueOf(fields[1]).index()] = weight;
        case "place" -> PLACE_WEIGHTS[Evidence.valueOf(fields[1]).index()] = weight;
        case "change" -> CHANGE_WEIGHTS[Feature.valueOf(fields[1]).index()] = weight;
        default -> WEIGHTS[Evidence.valueOf(fields[1]).index()] = weight;
      }
    }
  }

  private Model() {}

  static boolean isWorthPlacing(float[] word, double confidence) {
    return reaches(sum(WORD_WEIGHTS, word), WORTH_PLACING, confidence);
  }

  static boolean isWorthSearching(float[] place, double confidence) {
    return reaches(sum(PLACE_WEIGHTS, place), WORTH_SEARCHING, confidence);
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
  static double[] chances(List<WrongWord.Weighed> changes, List<float[]> evidence) {
    double[] chances = new double[changes.size()];
    double total = 1;
    for (int i = 0; i < chances.length; i++) {
      double odds = sum(WEIGHTS, evidence.get(i));
      for (int feature = 0; feature < CHANGE_WEIGHTS.length; feature++) {
        odds += CHANGE_WEIGHTS[feature] * changes.get(i).features()[feature];
      }
      chances[i] = StrictMath.exp(odds);
      total += chances[i];
    }
    for (int i = 0; i < chances.length; i++) {
      chances[i] /= total;
    }
    return chances;
  }
}

package org.bloomspell.spell.correct;

import org.bloomspell.io.Resources;

/**
 * The one score: the log odds that a change is right, against leaving the word as typed. It is a
 * weighted sum of the {@link Feature}s, plus some terms that each count only when a sum of their
 * own is above zero. Those let evidence depend on other evidence: a capital speaks for a name in a
 * sentence, and says nothing in a heading. dictionaries/train_corrector.py fits the table,
 * score.tsv.
 */
final class Score {
  /** The row of the table that says what each term adds to the score. */
  private static final String TERM_WEIGHTS = "TERM_WEIGHT";

  /** The table's weights are in thousandths. */
  private static final double UNIT = 0.001;

  /** For each feature, its weight in the quick test. */
  private static final double[] QUICK = new double[Feature.COUNT];

  /** For each feature, its weight in the score itself and then in each term. */
  private static final double[][] WEIGHTS = new double[Feature.COUNT][];

  private static final double[] TERMS = load();

  private Score() {}

  private static double[] load() {
    double[] terms = {};
    for (String line : Resources.lines(Score.class, "spell/correct/score.tsv")) {
      String[] fields = line.split("\t", -1);
      double[] row = new double[fields.length - 2];
      for (int i = 0; i < row.length; i++) {
        row[i] = UNIT * Integer.parseInt(fields[i + 2]);
      }
      if (fields[0].equals(TERM_WEIGHTS)) {
        terms = row;
      } else {
        int feature = Feature.valueOf(fields[0]).index();
        QUICK[feature] = UNIT * Integer.parseInt(fields[1]);
        WEIGHTS[feature] = row;
      }
    }
    return terms;
  }

  /**
   * Returns whether a known word in its place is doubtful enough to search for what else was meant.
   */
  static boolean isWorthSearching(double[] place) {
    double sum = 0;
    for (int feature = 0; feature < Feature.SUGGESTED.index(); feature++) {
      sum += QUICK[feature] * place[feature];
    }
    // In edited text only known words are checked, so the threshold is lower.
    return sum > -place[Feature.EDITED_TEXT.index()];
  }

  /** Returns the sums over the features of a word and its place, which all of its changes share. */
  static double[] ofPlace(double[] features) {
    return add(new double[TERMS.length], features, 0, Feature.SUGGESTED.index());
  }

  /** Returns the score of a reading, given the sums of its place, and its features there. */
  static double of(double[] place, Reading reading, double[] features) {
    float[] own = reading.sums;
    if (own == null) {
      reading.copyFeaturesTo(features);
      double[] exact =
          add(
              new double[TERMS.length],
              features,
              Feature.SUGGESTED.index(),
              Feature.MEANT_FIT_LEFT.index());
      own = new float[exact.length];
      for (int term = 0; term < own.length; term++) {
        own[term] = (float) exact[term];
      }
      reading.sums = own;
    }
    double[] sums = new double[own.length];
    for (int term = 0; term < sums.length; term++) {
      sums[term] = place[term] + own[term];
    }
    add(sums, features, Feature.MEANT_FIT_LEFT.index(), Feature.COUNT);
    double score = sums[0];
    for (int term = 1; term < sums.length; term++) {
      score += sums[term] > 0 ? TERMS[term] * sums[term] : 0;
    }
    return score;
  }

  private static double[] add(double[] sums, double[] features, int from, int to) {
    for (int feature = from; feature < to; feature++) {
      double value = features[feature];
      if (value != 0) {
        double[] weights = WEIGHTS[feature];
        for (int term = 0; term < sums.length; term++) {
          sums[term] += weights[term] * value;
        }
      }
    }
    return sums;
  }
}

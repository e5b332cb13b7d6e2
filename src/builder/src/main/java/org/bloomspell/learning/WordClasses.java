package org.bloomspell.learning;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Groups words by the company that they keep, by co-clustering (Dhillon, Mallela and Modha, 2003).
 * A word has one class for what follows it, and one for what comes before.
 */
final class WordClasses {
  /** The number of classes is chosen to give each pair of classes about this many word pairs. */
  private static final double PAIRS_A_CELL = 25;

  private static final int ROUNDS = 10;
  private static final double SMOOTHING = 2;

  final int count;
  final int[] asFirst;
  final int[] asSecond;

  /** Each distinct pair has its first word in the high half, and its second in the low one. */
  private final long[] pairs;

  /** Takes the pairs of words. The words are numbered by frequency, the commonest first. */
  WordClasses(int words, long[] pairs, DoubleConsumer progress) {
    this.pairs = pairs;
    count = (int) Math.max(2, Math.min(128, Math.sqrt(pairs.length / PAIRS_A_CELL)));
    asFirst = new int[words];
    int half = count / 2;
    Arrays.setAll(asFirst, word -> word < half ? word : half + word % (count - half));
    asSecond = asFirst.clone();
    long[] reversed =
        Arrays.stream(pairs).map(pair -> Long.rotateLeft(pair, Integer.SIZE)).toArray();
    Arrays.sort(pairs);
    Arrays.sort(reversed);
    for (int round = 0; round < ROUNDS; round++) {
      progress.accept((double) round / ROUNDS);
      regroup(pairs, asFirst, asSecond);
      regroup(reversed, asSecond, asFirst);
    }
  }

  /** Returns how much more often than by chance each class follows each other, in nats. */
  double[][] association() {
    return association(pairs, asFirst, asSecond);
  }

  /** Returns both classes of a word as one number. */
  int numberOf(int word) {
    return asFirst[word] * count + asSecond[word];
  }

  private double[][] association(long[] all, int[] left, int[] right) {
    double[][] table = new double[count][count];
    double[] rows = new double[count];
    double[] columns = new double[count];
    for (long pair : all) {
      int row = left[(int) (pair >>> Integer.SIZE)];
      int column = right[(int) pair];
      table[row][column]++;
      rows[row]++;
      columns[column]++;
    }
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        double expected = rows[row] * columns[column] / Math.max(1, all.length);
        table[row][column] =
            StrictMath.log((table[row][column] + SMOOTHING) / (expected + SMOOTHING));
      }
    }
    return table;
  }

  /** Moves each word to the class that best explains the classes of its neighbours. */
  private void regroup(long[] sorted, int[] own, int[] others) {
    double[][] table = association(sorted, own, others);
    float[][] columns = new float[count][count];
    for (int cell = 0; cell < count * count; cell++) {
      columns[cell % count][cell / count] = (float) table[cell / count][cell % count];
    }
    int[] company = new int[count];
    float[] fit = new float[count];
    for (int at = 0; at < sorted.length; ) {
      int word = (int) (sorted[at] >>> Integer.SIZE);
      for (; at < sorted.length && sorted[at] >>> Integer.SIZE == word; at++) {
        company[others[(int) sorted[at]]]++;
      }
      Arrays.fill(fit, 0);
      for (int other = 0; other < count; other++) {
        if (company[other] > 0) {
          addTimes(company[other], columns[other], fit);
        }
        company[other] = 0;
      }
      for (int each = 0; each < count; each++) {
        own[word] = fit[each] > fit[own[word]] ? each : own[word];
      }
    }
  }

  private static void addTimes(int times, float[] values, float[] sums) {
    float factor = (float) times;
    for (int each = 0; each < sums.length; each++) {
      sums[each] += factor * values[each];
    }
  }
}

package org.bloomspell.filter.endings;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Chooses the bits of each class's code: as few in all as keep the worst word within a rate. A
 * common class gets a short code, and takes the larger share of that rate.
 */
public final class CodeLengths {
  /** Each different length is one more retrieval for the stems that have it. */
  private static final int MAX_LENGTHS = 3;

  private static final int LONGEST_STEP = 6;
  private static final int BALANCING_ROUNDS = 60;
  private static final int BISECTIONS = 14;
  private static final double LN2 = StrictMath.log(2);

  private final EndingTable table;
  private final int[] stems;
  private final double epsilon;

  /** The length that each class would have if it could be any real number. */
  private final double[] ideal;

  private CodeLengths(EndingTable table, int[] stems, double epsilon) {
    this.table = table;
    this.stems = stems;
    this.epsilon = epsilon;
    this.ideal = idealLengths();
  }

  /** Returns the bits of a filter that has no endings. */
  public static int plain(double epsilon) {
    return Math.max(1, -Math.getExponent(epsilon));
  }

  /** Takes the number of stems in each class, which is at least 1. */
  public static int[] choose(EndingTable table, int[] stems, double epsilon) {
    CodeLengths search = new CodeLengths(table, stems, epsilon);
    // Equal codes, this long, meet the rate whatever the endings are.
    int[] best = new int[stems.length];
    Arrays.fill(best, plain(epsilon / stems.length / (Paradigms.LONGEST_ENDING + 1)));
    for (int shortest = plain(epsilon); shortest <= plain(epsilon) + 2 * LONGEST_STEP; shortest++) {
      for (int step = 1; step <= LONGEST_STEP; step++) {
        int[] lengths = search.shortestWithin(shortest, step);
        if (search.isSound(lengths) && search.bits(lengths) < search.bits(best)) {
          best = lengths;
        }
      }
    }
    return best;
  }

  /**
   * Each suffix has a price for the rate that its words take up. A class's chance is its stems over
   * the prices that it pays, and a price rises while its suffix is over the average.
   */
  private double[] idealLengths() {
    SuffixTrie suffixes = table.suffixes();
    double[] prices = new double[suffixes.size()];
    double[] chances = new double[stems.length];
    Arrays.fill(prices, 1);
    double worst = 1;
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
      double[] withLonger = prices.clone();
      for (int node = prices.length - 1; node > 0; node--) {
        withLonger[suffixes.parent(node)] += withLonger[node];
      }
      for (int i = 0; i < stems.length; i++) {
        double paid = 0;
        for (int ending : table.classes().get(i)) {
          paid += withLonger[table.node(ending)];
        }
        chances[i] = stems[i] / paid;
      }
      double[] rates = table.rates(chances);
      worst = Arrays.stream(rates).max().orElseThrow();
      for (int node = 0; node < prices.length; node++) {
        prices[node] = Math.max(1e-100, prices[node] * rates[node] / worst);
      }
    }
    double scale = epsilon / worst;
    return Arrays.stream(chances).map(chance -> -StrictMath.log(chance * scale) / LN2).toArray();
  }

  /** Rounds the ideal lengths to some evenly spaced ones, as far down as the rate allows. */
  private int[] shortestWithin(int shortest, int step) {
    double tooLow = -2.0 * LONGEST_STEP;
    double enough = 2.0 * LONGEST_STEP;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (tooLow + enough) / 2;
      if (isSound(rounded(shortest, step, middle))) {
        enough = middle;
      } else {
        tooLow = middle;
      }
    }
    return rounded(shortest, step, enough);
  }

  private int[] rounded(int shortest, int step, double offset) {
    int[] lengths = new int[ideal.length];
    Arrays.setAll(
        lengths,
        i ->
            shortest
                + step
                    * (int)
                        Math.max(
                            0,
                            Math.min(
                                MAX_LENGTHS - 1,
                                Math.floor((ideal[i] + offset - shortest) / step))));
    return lengths;
  }

  /** Returns whether lengths meet the rate, and leave room for every code. */
  private boolean isSound(int[] lengths) {
    double room = 1;
    for (int length : lengths) {
      room -= Math.scalb(1.0, -length);
    }
    return room >= 0 && table.worstRate(lengths) <= epsilon;
  }

  private long bits(int[] lengths) {
    return IntStream.range(0, stems.length).mapToLong(i -> (long) stems[i] * lengths[i]).sum();
  }
}

package org.bloomspell.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.bloomspell.filter.internal.Sizing;

/** Which k is best, and is it the rounded or the ceiled c·ln 2? */
final class HashCountStudy {
  private static final Plot.Axis HASHES = Plot.Axis.linear("hashes, k");
  private static final int MAX_FOR_WORDS = 16;

  private HashCountStudy() {}

  static Study.Result run(StudyInputs setting) {
    List<Plot> plots = new ArrayList<>();
    Plot best =
        new Plot(
            "best", "The best measured k beside c·ln 2", Plot.Axis.linear("bits a key, c"), HASHES);
    int n = setting.scaled(20_000);
    for (HashFamily family : HashFamily.values()) {
      Plot plot =
          new Plot(
              family.label().toLowerCase(Locale.ROOT),
              "Rate against k: " + family.label(),
              HASHES,
              Plot.RATE);
      for (int c : new int[] {3, 6, 9, 12}) {
        for (int k = 1; k <= 10; k++) {
          int hashes = k;
          plot.add(
              "c = " + c,
              k,
              setting.measure(
                  5,
                  random -> NumberFilter.rateOnRandomKeys(family, n, c * n, hashes, 5 * n, random)),
              Sizing.classicRate(n, c * n, k));
        }
        addBest(best, family.label(), c, plot.series("c = " + c));
      }
      plots.add(plot);
    }
    plots.add(onWords(setting, best));
    List<Plot.Point> found = List.copyOf(best.points());
    for (int tenths = 10;
        tenths <= 10 * found.stream().mapToDouble(Plot.Point::x).max().orElseThrow() + 5;
        tenths++) {
      best.add(
          "round(c·ln 2)",
          tenths / 10.0,
          Measure.NONE,
          (double) Math.round(tenths * Sizing.LN2 / 10));
      best.add("ceil(c·ln 2)", tenths / 10.0, Measure.NONE, Math.ceil(tenths * Sizing.LN2 / 10));
    }
    plots.add(0, best);
    return Study.Result.of(
        plots,
        "Of ",
        found.size(),
        " settings, the best measured k is round(c·ln 2) in ",
        found.stream()
            .filter(point -> point.measured().mean() == Math.round(point.x() * Sizing.LN2))
            .count(),
        " and ceil(c·ln 2) in ",
        found.stream()
            .filter(point -> point.measured().mean() == Math.ceil(point.x() * Sizing.LN2))
            .count(),
        ". On the word list, rates average ",
        plots.get(plots.size() - 1).ratio(series -> true, 1e-3),
        " times theory.");
  }

  private static Plot onWords(StudyInputs setting, Plot best) {
    Plot plot = new Plot("words", "Rate against k: the word list", HASHES, Plot.RATE);
    int n = setting.words().size();
    for (long bits : StudyInputs.wordListSizes()) {
      for (int k = 1; k <= MAX_FOR_WORDS; k++) {
        int hashes = k;
        Measure rate =
            setting.measure(
                4,
                random ->
                    Trials.falsePositiveRate(
                        setting.wordFilter(bits, hashes, random)::mightContain,
                        setting.scaled(400_000)));
        plot.add(StudyInputs.sizeLabel(bits), k, rate, Sizing.classicRate(n, (double) bits, k));
      }
      addBest(best, "word list", (double) bits / n, plot.series(StudyInputs.sizeLabel(bits)));
    }
    return plot;
  }

  /** A best k means little where the lowest rate is lost in the noise of a few false positives. */
  private static void addBest(Plot best, String series, double c, List<Plot.Point> rates) {
    Plot.Point lowest =
        Collections.min(rates, Comparator.comparingDouble(point -> point.measured().mean()));
    if (lowest.theory() > 1e-4 && lowest.measured().mean() > 0) {
      best.add(series, c, Measure.of(lowest.x()), Plot.NO_THEORY);
    }
  }
}

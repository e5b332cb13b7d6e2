package org.bloomspell.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.internal.Sizing;
import org.bloomspell.filter.internal.StoredFilter;

/** How well do the set bits estimate the number of keys? */
final class CardinalityStudy {
  private static final int CHECKPOINTS = 10;

  private CardinalityStudy() {}

  static Study.Result run(StudyInputs setting) {
    Plot.Axis inserted = Plot.Axis.linear("words inserted");
    Plot counts =
        new Plot(
            "estimate",
            "−(m/k)·ln(1 − ones/m) beside the true count",
            inserted,
            Plot.Axis.linear("estimated words"));
    Plot errors = new Plot("error", "The estimate's error", inserted, Plot.Axis.linear("error, %"));
    int n = setting.words().size();
    for (long bits : StudyInputs.wordListSizes()) {
      List<Measure> estimates =
          setting.repeat(8, random -> estimates(setting.words(), bits, random));
      for (int i = 0; i < CHECKPOINTS; i++) {
        double truth = checkpoint(n, i);
        Measure estimate = estimates.get(i);
        counts.add(StudyInputs.sizeLabel(bits), truth, estimate, truth);
        errors.add(
            StudyInputs.sizeLabel(bits),
            truth,
            new Measure(
                100 * (estimate.mean() / truth - 1),
                100 * estimate.deviation() / truth,
                estimate.repeats()),
            0);
      }
    }
    return Study.Result.of(
        List.of(counts, errors),
        "Over all sizes and counts, the mean estimate is within ",
        Plot.highest(errors.points(), error -> Math.abs(error.mean())),
        "% of the truth, and its standard deviation is at most ",
        Plot.highest(errors.points(), Measure::deviation),
        "%.");
  }

  private static int checkpoint(int n, int index) {
    return (int) Math.ceil((double) n * (index + 1) / CHECKPOINTS);
  }

  private static double[] estimates(List<String> words, long bits, SplittableRandom random) {
    List<String> shuffled = new ArrayList<>(words);
    Collections.shuffle(shuffled, new Random(random.nextLong()));
    BloomFilter filter =
        BloomFilter.create(
            Trials.sized(bits, Math.min(64, Sizing.bestHashes(words.size(), bits)))
                .withSeed(random.nextLong()));
    double[] estimates = new double[CHECKPOINTS];
    for (int i = 0; i < CHECKPOINTS; i++) {
      shuffled
          .subList(checkpoint(words.size(), i - 1), checkpoint(words.size(), i))
          .forEach(filter::add);
      estimates[i] = (double) StoredFilter.of(filter).estimatedKeys();
    }
    return estimates;
  }
}

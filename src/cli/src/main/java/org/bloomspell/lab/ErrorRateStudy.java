package org.bloomspell.lab;

import java.util.List;
import java.util.SplittableRandom;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.Sizing;

/** Does a filter sized for ε give false positives at ε, and no false negatives? */
final class ErrorRateStudy {
  private ErrorRateStudy() {}

  static Study.Result run(StudyInputs setting) {
    Plot.Axis keys = Plot.Axis.log("keys, n");
    Plot positives =
        new Plot("false-positives", "False positives beside the target ε", keys, Plot.RATE);
    Plot negatives =
        new Plot(
            "false-negatives", "False negatives", keys, Plot.Axis.linear("false-negative rate"));
    for (double epsilon : new double[] {0.05, 0.01, 0.001}) {
      for (int n : new int[] {100, 1000, 10_000}) {
        // A builder would enlarge the unlucky filters, and this study is of the formula.
        Sizing.Size formula = Sizing.size(FilterKind.CLASSIC, n, epsilon);
        List<Measure> rates =
            setting.repeat(setting.scaled(100), random -> trial(n, formula, random));
        positives.add("ε = " + epsilon, n, rates.get(0), epsilon);
        negatives.add("ε = " + epsilon, n, rates.get(1), 0);
      }
    }
    Sizing.Size size = Sizing.size(FilterKind.CLASSIC, 10_000, 0.05);
    return Study.Result.of(
        List.of(positives, negatives),
        "Measured rates average ",
        positives.ratio(series -> true, 0),
        " times their target, and the highest false-negative rate is ",
        Plot.highest(negatives.points(), Measure::mean),
        ". A correct filter lands on its target: for ε = 0.05 we measure ",
        positives.mean("ε = 0.05", 2),
        ". Dropping the exponent k from the formula would give ",
        -Math.expm1(-10_000.0 * size.hashes() / size.bits()),
        ", which is the fill and not the rate.");
  }

  /** Returns the rates of false positives and of false negatives. */
  private static double[] trial(int n, Sizing.Size size, SplittableRandom random) {
    List<String> stored = random.longs(n).mapToObj(Long::toHexString).toList();
    Filter filter =
        Trials.build(Trials.sized(size.bits(), size.hashes()).withSeed(random.nextLong()), stored);
    return new double[] {
      Trials.falsePositiveRate(filter::mightContain, n), Trials.lost(filter, stored) / n
    };
  }
}

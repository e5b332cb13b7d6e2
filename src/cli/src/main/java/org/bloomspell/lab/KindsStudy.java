package org.bloomspell.lab;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.Sizing;

/** What does each kind pay for its rate, and does it keep it? */
final class KindsStudy {
  private KindsStudy() {}

  static Study.Result run(StudyInputs setting) {
    Plot.Axis target = Plot.Axis.log("target rate, ε");
    Plot sizes =
        new Plot(
            "bits",
            "Bits a word beside the least that arbitrary keys need",
            target,
            Plot.Axis.linear("bits a word"));
    Plot rates = new Plot("rate", "Measured rate beside the target", target, Plot.RATE);
    int n = setting.words().size();
    List<String> clauses = new ArrayList<>();
    for (FilterKind kind : FilterKind.values()) {
      String name = kind.toString();
      for (double epsilon : new double[] {0.01, 0.001, 0.0001}) {
        List<Measure> measured =
            setting.repeat(
                kind == FilterKind.COMPACT ? 2 : 4,
                random -> {
                  Filter filter = setting.wordFilter(kind, epsilon, random);
                  return new double[] {
                    (double) filter.bitSize() / n,
                    Trials.falsePositiveRate(filter::mightContain, setting.scaled(2_000_000))
                  };
                });
        sizes.add(name, epsilon, measured.get(0), Plot.NO_THEORY);
        rates.add(
            name, epsilon, measured.get(1), kind == FilterKind.COMPACT ? Plot.NO_THEORY : epsilon);
      }
      clauses.add(
          Study.text(
              name, " takes ", sizes.mean(name, 1), " and has a rate of ", rates.mean(name, 1)));
    }
    for (Plot.Point point : rates.series(FilterKind.CLASSIC.toString())) {
      sizes.add("log2(1/ε)", point.x(), Measure.NONE, -Math.log(point.x()) / Sizing.LN2);
    }
    return Study.Result.of(
        List.of(sizes, rates),
        "At ε = 0.001, where arbitrary keys need 9.97 bits each: "
            + String.join("; ", clauses)
            + ".");
  }
}

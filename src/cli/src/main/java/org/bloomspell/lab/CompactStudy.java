package org.bloomspell.lab;

import java.util.List;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;

/** Does a filter that stores stems keep its rate on queries that look like its words? */
final class CompactStudy {
  private static final List<String> QUERIES =
      List.of("random letters", "one-edit typos", "wrong endings");

  private CompactStudy() {}

  static Study.Result run(StudyInputs setting) {
    Plot rates =
        new Plot(
            "rate",
            "The compact filter's rate on the hardest queries, beside its target",
            Plot.Axis.log("target rate, ε"),
            Plot.RATE);
    NearMisses misses = new NearMisses(setting.words());
    int probes = setting.scaled(1_000_000);
    double lost = 0;
    for (double epsilon : new double[] {0.01, 0.001, 0.0001}) {
      List<Measure> measured =
          setting.repeat(
              2,
              random -> {
                Filter filter = setting.wordFilter(FilterKind.COMPACT, epsilon, random);
                return new double[] {
                  misses.rate(filter, () -> misses.randomLetters(random), probes),
                  misses.rate(filter, () -> misses.typo(random), probes),
                  misses.rate(filter, () -> misses.wrongEnding(random), probes),
                  Trials.lost(filter, setting.words())
                };
              });
      for (int i = 0; i < QUERIES.size(); i++) {
        rates.add(QUERIES.get(i), epsilon, measured.get(i), epsilon);
      }
      lost += measured.get(QUERIES.size()).mean();
    }
    List<String> ratios =
        QUERIES.stream()
            .map(
                queries ->
                    Study.text(rates.ratio(queries::equals, 0), " times its target on ", queries))
            .toList();
    return Study.Result.of(
        List.of(rates),
        "The rate averages ",
        String.join(", ", ratios),
        ". Listed words lost: ",
        (long) Math.ceil(lost),
        ".");
  }
}

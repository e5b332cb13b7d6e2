package org.bloomspell.lab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How evenly does each hash family spread random and consecutive keys? */
final class HashQualityStudy {
  private static final List<HashFamily> FAMILIES = List.of(HashFamily.values());
  private static final int KEYS = 1000;
  private static final int UNIVERSE = 1_000_000;

  /** The largest load and the smallest. */
  private static final double[] REFERENCE = {5.48, 1};

  private static final double[] NO_REFERENCE = {Plot.NO_THEORY, Plot.NO_THEORY};

  private HashQualityStudy() {}

  static Study.Result run(StudyInputs setting) {
    Plot.Axis families =
        new Plot.Axis("hash family", false, FAMILIES.stream().map(HashFamily::label).toList());
    Plot loads =
        new Plot(
            "loads",
            "1,000 keys in 1,009 bins; lines are reference figures for random keys",
            families,
            Plot.Axis.linear("keys in an occupied bin"));
    List<Plot> plots = new ArrayList<>(List.of(loads));
    List<String> clauses = new ArrayList<>();
    for (HashFamily family : FAMILIES) {
      int x = FAMILIES.indexOf(family);
      for (String order : List.of("random", "consecutive")) {
        List<Measure> load =
            setting.repeat(
                setting.scaled(1000),
                random -> extremes(family.draw(random, 1009), keys(order, random)));
        double[] reference = order.equals("random") ? REFERENCE : NO_REFERENCE;
        loads.add("largest, " + order, x, load.get(0), reference[0]);
        loads.add("smallest, " + order, x, load.get(1), reference[1]);
        plots.add(scatter(family, order, new SplittableRandom(setting.seed())));
      }
      clauses.add(
          family.label()
              + " "
              + Study.text(
                  loads.mean("largest, random", x),
                  " and ",
                  loads.mean("largest, consecutive", x)));
    }
    return Study.Result.of(
        plots,
        "The fullest bin averages, for random and then consecutive keys: ",
        String.join("; ", clauses),
        ". The reference figure for random keys is 5.48; a figure far below it means a regular"
            + " pattern, not a better hash.");
  }

  private static int[] keys(String order, SplittableRandom random) {
    int first = random.nextInt(UNIVERSE - KEYS);
    return order.equals("random")
        ? random.ints(0, UNIVERSE).distinct().limit(KEYS).toArray()
        : IntStream.range(first, first + KEYS).toArray();
  }

  private static double[] extremes(IntUnaryOperator hash, int[] keys) {
    Collection<Long> loads =
        Arrays.stream(keys)
            .map(hash)
            .boxed()
            .collect(Collectors.groupingBy(bin -> bin, Collectors.counting()))
            .values();
    return new double[] {
      Collections.max(loads).doubleValue(), Collections.min(loads).doubleValue()
    };
  }

  private static Plot scatter(HashFamily family, String order, SplittableRandom random) {
    Plot plot =
        new Plot(
            family.label().toLowerCase(Locale.ROOT) + "-" + order,
            "Key against bin: " + family.label() + ", " + order + " keys",
            Plot.Axis.linear("key"),
            Plot.Axis.linear("bin, of 101"));
    IntUnaryOperator hash = family.draw(random, 101);
    for (int key : keys(order, random)) {
      plot.add("keys", key, Measure.of(hash.applyAsInt(key)), Plot.NO_THEORY);
    }
    return plot;
  }
}

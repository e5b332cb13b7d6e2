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
  private static final double REFERENCE_LARGEST = 5.48;
  private static final double REFERENCE_SMALLEST = 1;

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
    for (HashFamily family : FAMILIES) {
      for (String order : List.of("random", "consecutive")) {
        List<Measure> load =
            setting.repeat(
                setting.scaled(1000),
                random -> extremes(family.draw(random, 1009), keys(order, random)));
        boolean hasReference = order.equals("random");
        loads.add(
            "largest, " + order,
            FAMILIES.indexOf(family),
            load.get(0),
            hasReference ? REFERENCE_LARGEST : Plot.NO_THEORY);
        loads.add(
            "smallest, " + order,
            FAMILIES.indexOf(family),
            load.get(1),
            hasReference ? REFERENCE_SMALLEST : Plot.NO_THEORY);
        plots.add(scatter(family, order, new SplittableRandom(setting.seed())));
      }
    }
    List<Object> sentence =
        new ArrayList<>(List.of("The fullest bin averages, for random and then consecutive keys"));
    for (HashFamily family : FAMILIES) {
      sentence.addAll(
          List.of(
              sentence.size() == 1 ? ": " : "; ",
              family.label(),
              " ",
              loads.series("largest, random").get(FAMILIES.indexOf(family)).measured().mean(),
              " and ",
              loads
                  .series("largest, consecutive")
                  .get(FAMILIES.indexOf(family))
                  .measured()
                  .mean()));
    }
    sentence.add(
        ". The reference figure for random keys is 5.48; a figure far below it means a regular"
            + " pattern, not a better hash.");
    return Study.Result.of(plots, sentence.toArray());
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

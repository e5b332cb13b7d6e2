package org.bloomspell.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the filter benchmarks in rounds, so that a slow spell hits all alike, and prints ratios. */
public final class FilterRatios {
  private static final List<String> WORK = List.of("hits", "typos", "build");

  private final Map<String, List<Double>> times = new HashMap<>();

  private FilterRatios() {}

  /** Takes a word list and a number of rounds. */
  public static void main(String[] args) throws IOException, RunnerException {
    Workload workload = new Workload(Path.of(args[0]));
    FilterRatios ratios = new FilterRatios();
    for (int round = 0; round < Integer.parseInt(args[1]); round++) {
      OptionsBuilder options = new OptionsBuilder();
      options
          .include(FilterBenchmark.class.getName())
          .param("list", args[0])
          .verbosity(VerboseMode.SILENT)
          .shouldFailOnError(true);
      for (RunResult result : new Runner(options.build()).run()) {
        String name =
            result.getParams().getParam("contender") + result.getPrimaryResult().getLabel();
        ratios
            .times
            .computeIfAbsent(name, key -> new ArrayList<>())
            .add(
                result.getPrimaryResult().getStatistics().getPercentile(50)
                    / workload.words.length);
      }
    }
    ratios.print(workload);
  }

  private double median(Contender contender, String work) {
    List<Double> sorted =
        times.getOrDefault(contender + work, List.of()).stream().sorted().toList();
    return sorted.get(sorted.size() / 2);
  }

  private void print(Workload workload) {
    System.out.printf(
        Locale.ROOT,
        "%,d words; median ns a word%n%-20s%8s%8s%8s%10s%11s%n",
        workload.words.length,
        "",
        "hits",
        "typos",
        "build",
        "rate",
        "bits/word");
    for (Contender contender : Contender.values()) {
      Contender.Built built = contender.build(workload.words);
      System.out.printf(
          Locale.ROOT,
          "%-20s%8.1f%8.1f%8.1f%10.5f%11.2f%n",
          contender,
          median(contender, "hits"),
          median(contender, "typos"),
          median(contender, "build"),
          (double) FilterBenchmark.count(built.lookup(), workload.typos) / workload.typos.length,
          (double) built.bits() / workload.words.length);
    }
    System.out.printf("%nTimes as fast as the peer%n");
    for (Contender peer :
        List.of(Contender.GUAVA, Contender.DATASKETCHES, Contender.FASTFILTER_BLOOM)) {
      printRatio(Contender.CLASSIC, peer);
    }
    printRatio(Contender.COMPACT, Contender.CLASSIC);
    printRatio(Contender.COMPACT, Contender.MORFOLOGIK);
    printRatio(Contender.CLASSIC_SHARED, Contender.GUAVA);
    printRatio(Contender.BLOCKED, Contender.FASTFILTER_BLOCKED);
  }

  private void printRatio(Contender ours, Contender peer) {
    System.out.printf("%-30s", ours + " to " + peer);
    WORK.forEach(
        work ->
            System.out.printf(
                Locale.ROOT, "%8s %5.2f", work, median(peer, work) / median(ours, work)));
    System.out.println();
  }
}

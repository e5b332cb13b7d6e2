package org.bloomspell.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Prints the bits a word of whole files, and the times of the compact kind, for some word lists.
 */
public final class DictionarySizes {
  private static final int FILE_OVERHEAD_BITS = 116 * Byte.SIZE;
  private static final int TIMED_WORDS = 300_000;
  private static final int ROUNDS = 7;
  private static final List<Contender> CONTENDERS =
      List.of(Contender.CLASSIC, Contender.FUSE, Contender.MORFOLOGIK, Contender.COMPACT);

  private DictionarySizes() {}

  /** Takes a word list, or no argument for a million random keys. */
  public static void main(String[] args) throws IOException {
    Random random = new Random(1);
    Workload workload =
        args.length > 0
            ? new Workload(Path.of(args[0]))
            : new Workload(
                random
                    .longs(1_000_000)
                    .mapToObj(key -> Long.toUnsignedString(key, Character.MAX_RADIX))
                    .collect(Collectors.toCollection(LinkedHashSet::new)));
    System.out.printf(
        Locale.ROOT,
        "%s, %,d words%n",
        args.length > 0 ? args[0] : "random keys",
        workload.words.length);
    List<Contender.Built> built = new ArrayList<>();
    for (Contender contender : CONTENDERS) {
      built.add(contender.build(workload.words));
    }
    double[] hits = leastTimes(built, workload.words);
    double[] typos = leastTimes(built, workload.typos);
    for (int i = 0; i < built.size(); i++) {
      long bits =
          built.get(i).bits()
              + (CONTENDERS.get(i) == Contender.MORFOLOGIK ? 0 : FILE_OVERHEAD_BITS);
      System.out.printf(
          Locale.ROOT,
          "  %-12s%6.2f bits a word, rate %.5f; time to classic's: hits %.2f, typos %.2f (%.0f and"
              + " %.0f ns)%n",
          CONTENDERS.get(i),
          (double) bits / workload.words.length,
          (double) FilterBenchmark.count(built.get(i).lookup(), workload.typos)
              / workload.typos.length,
          hits[i] / hits[0],
          typos[i] / typos[0],
          hits[i],
          typos[i]);
    }
  }

  private static double[] leastTimes(List<Contender.Built> built, String[] all) {
    String[] keys = Arrays.copyOf(all, Math.min(all.length, TIMED_WORDS));
    double[] least = new double[built.size()];
    Arrays.fill(least, Double.MAX_VALUE);
    for (int turn = 0; turn < ROUNDS * least.length; turn++) {
      long start = System.nanoTime();
      FilterBenchmark.count(built.get(turn % least.length).lookup(), keys);
      least[turn % least.length] =
          Math.min(least[turn % least.length], (double) (System.nanoTime() - start) / keys.length);
    }
    return least;
  }
}

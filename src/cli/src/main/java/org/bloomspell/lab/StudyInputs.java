package org.bloomspell.lab;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;

/**
 * What the studies run on.
 *
 * @param effort 1 for the full studies; less shrinks their sizes and repeats, for tests
 */
public record StudyInputs(List<String> words, long seed, double effort) {
  int scaled(int size) {
    return (int) Math.max(1, Math.round(size * effort));
  }

  /**
   * Repeats a trial on all cores, and summarises each figure that it returns. Every repeat has its
   * own generator, so the outcome does not depend on timing.
   */
  List<Measure> repeat(int repeats, Function<SplittableRandom, double[]> trial) {
    SplittableRandom source = new SplittableRandom(seed);
    List<SplittableRandom> generators = Stream.generate(source::split).limit(repeats).toList();
    List<double[]> runs = generators.parallelStream().map(trial).toList();
    return IntStream.range(0, runs.get(0).length)
        .mapToObj(i -> Measure.of(runs.stream().mapToDouble(run -> run[i]).toArray()))
        .toList();
  }

  Measure measure(int repeats, ToDoubleFunction<SplittableRandom> trial) {
    return repeat(repeats, random -> new double[] {trial.applyAsDouble(random)}).get(0);
  }

  /** Builds a classic filter of the words, under a fresh seed. */
  Filter wordFilter(long bits, int hashes, SplittableRandom random) {
    return Trials.build(Trials.sized(bits, hashes).withSeed(random.nextLong()), words);
  }

  /** Does the same for any kind, sized by its rate. */
  Filter wordFilter(FilterKind kind, double epsilon, SplittableRandom random) {
    FilterOptions options = FilterOptions.defaults().withKind(kind).withWordRules(Locale.ROOT);
    return Trials.build(options.withEpsilon(epsilon).withSeed(random.nextLong()), words);
  }

  /** Returns the sizes at which the word list is studied: 2^19 to 2^23 bits. */
  static List<Long> wordListSizes() {
    return IntStream.rangeClosed(19, 23).mapToObj(power -> 1L << power).toList();
  }

  static String sizeLabel(long bits) {
    return "m = 2^" + Long.numberOfTrailingZeros(bits);
  }
}

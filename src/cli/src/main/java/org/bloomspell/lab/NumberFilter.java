package org.bloomspell.lab;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterKind;

/**
 * A filter of whole-number keys under one hash family. For XXH64 it is the product's own filter;
 * the other families draw k functions over a plain bit array.
 *
 * @param expectedEpsilon the rate that the set bits imply
 */
record NumberFilter(IntPredicate mightContain, double expectedEpsilon) {
  /** Distinct keys to store, and other keys to probe with. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too many to box.
  record Keys(int[] stored, int[] absent) {
    static Keys consecutive(int stored, int absent) {
      return new Keys(
          IntStream.range(0, stored).toArray(), IntStream.range(stored, stored + absent).toArray());
    }

    /** Draws one key from each equal slice of the universe, so that none repeats, and shuffles. */
    static Keys random(int stored, int absent, int universe, SplittableRandom random) {
      int[] keys = new int[stored + absent];
      int slice = universe / keys.length;
      for (int i = 0; i < keys.length; i++) {
        int other = random.nextInt(i + 1);
        keys[i] = keys[other];
        keys[other] = i * slice + random.nextInt(slice);
      }
      return new Keys(Arrays.copyOf(keys, stored), Arrays.copyOfRange(keys, stored, keys.length));
    }
  }

  static NumberFilter of(
      HashFamily family,
      FilterKind kind,
      int bits,
      int hashes,
      int[] keys,
      SplittableRandom random) {
    if (family != HashFamily.XXH64) {
      int parts = kind == FilterKind.PARTITIONED ? hashes : 1;
      return of(() -> family.draw(random, bits / parts), parts, bits, hashes, keys);
    }
    FilterBuilder builder =
        new FilterBuilder(Trials.sized(bits, hashes).withKind(kind).withSeed(random.nextLong()));
    Arrays.stream(keys).forEach(key -> builder.add(Integer.toString(key)));
    Filter filter = builder.build();
    return new NumberFilter(
        key -> filter.mightContain(Integer.toString(key)), filter.expectedEpsilon());
  }

  static NumberFilter of(
      Supplier<IntUnaryOperator> family, int parts, int bits, int hashes, int[] keys) {
    IntUnaryOperator[] functions =
        Stream.generate(family).limit(hashes).toArray(IntUnaryOperator[]::new);
    BitSet[] arrays =
        Stream.generate(() -> new BitSet(bits / parts)).limit(parts).toArray(BitSet[]::new);
    for (int i = 0; i < hashes; i++) {
      for (int key : keys) {
        arrays[i % parts].set(functions[i].applyAsInt(key));
      }
    }
    double rate =
        IntStream.range(0, hashes)
            .mapToDouble(i -> (double) arrays[i % parts].cardinality() * parts / bits)
            .reduce(1, (a, b) -> a * b);
    return new NumberFilter(
        key -> {
          int passed = 0;
          while (passed < hashes && arrays[passed % parts].get(functions[passed].applyAsInt(key))) {
            passed++;
          }
          return passed == hashes;
        },
        rate);
  }

  /** Measures a classic filter on random keys. */
  static double rateOnRandomKeys(
      HashFamily family, int n, int bits, int hashes, int probes, SplittableRandom random) {
    Keys keys = Keys.random(n, probes, HashFamily.LARGE_PRIME, random);
    return of(family, FilterKind.CLASSIC, bits, hashes, keys.stored(), random).rate(keys.absent());
  }

  double rate(int[] absent) {
    return (double) Arrays.stream(absent).filter(mightContain).count() / absent.length;
  }
}

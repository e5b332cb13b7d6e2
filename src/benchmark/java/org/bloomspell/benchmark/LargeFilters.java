package org.bloomspell.benchmark;

import com.google.common.hash.Funnels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import org.apache.datasketches.filters.bloomfilter.BloomFilterBuilder;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.FilterKind;
import org.fastfilter.bloom.BlockedBloom;
import org.fastfilter.bloom.Bloom;

/**
 * Times lookups in filters of 100 million numbers, which no cache holds. Half the keys asked are
 * present, in a random order. Building takes too long for JMH's forks, so the contenders take turns
 * in this one process, each in a loop of its own.
 */
public final class LargeFilters {
  private static final int KEYS = 100_000_000;
  private static final int ASKED = 1 << 20;
  private static final int ROUNDS = 11;

  private final long[] keys = new SplittableRandom(1).longs(KEYS).toArray();

  /** Each counts the keys that it finds. */
  private final Map<String, ToIntFunction<long[]>> contenders = new LinkedHashMap<>();

  private LargeFilters() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    LargeFilters filters = new LargeFilters();
    filters.addAll();
    filters.race();
  }

  private void addOurs(FilterKind kind) {
    BloomFilter filter = BloomFilter.create(Contender.OPTIONS.withKind(kind).withCapacity(KEYS));
    filter.addAll(keys);
    contenders.put(
        kind + ", bulk",
        asked -> {
          int found = 0;
          for (boolean answer : filter.mightContainEach(asked)) {
            found += answer ? 1 : 0;
          }
          return found;
        });
    contenders.put(
        kind + ", single",
        asked -> {
          int found = 0;
          for (long key : asked) {
            found += filter.mightContain(key) ? 1 : 0;
          }
          return found;
        });
  }

  /** Guava takes as long to fill as the rest together, so it has the second core. */
  private void addAll() {
    var guava =
        com.google.common.hash.BloomFilter.create(Funnels.longFunnel(), KEYS, Contender.EPSILON);
    var sketches = BloomFilterBuilder.createByAccuracy(KEYS, Contender.EPSILON, 1);
    CompletableFuture<?> filling =
        CompletableFuture.runAsync(() -> LongStream.of(keys).forEach(guava::put));
    addOurs(FilterKind.CLASSIC);
    addOurs(FilterKind.BLOCKED);
    LongStream.of(keys).forEach(sketches::update);
    double bitsAKey = -Math.log(Contender.EPSILON) / Math.pow(Math.log(2), 2);
    Bloom bloom = Bloom.construct(keys, bitsAKey);
    // It counts its bits in an int, so it gets one fewer for each key than the rate needs.
    BlockedBloom blocked =
        BlockedBloom.construct(keys, Math.min(Contender.BLOCKED_BITS, Integer.MAX_VALUE / KEYS));
    filling.join();
    contenders.put(
        "Guava",
        asked -> {
          int found = 0;
          for (long key : asked) {
            found += guava.mightContain(key) ? 1 : 0;
          }
          return found;
        });
    contenders.put(
        "DataSketches",
        asked -> {
          int found = 0;
          for (long key : asked) {
            found += sketches.query(key) ? 1 : 0;
          }
          return found;
        });
    contenders.put(
        "FastFilter, Bloom",
        asked -> {
          int found = 0;
          for (long key : asked) {
            found += bloom.mayContain(key) ? 1 : 0;
          }
          return found;
        });
    contenders.put(
        "FastFilter, blocked",
        asked -> {
          int found = 0;
          for (long key : asked) {
            found += blocked.mayContain(key) ? 1 : 0;
          }
          return found;
        });
  }

  private void race() {
    SplittableRandom random = new SplittableRandom(2);
    Map<String, double[]> times = new LinkedHashMap<>();
    Map<String, Double> rates = new HashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      long[] asked = new long[ASKED];
      int absent = 0;
      for (int i = 0; i < ASKED; i++) {
        boolean present = random.nextBoolean();
        asked[i] = present ? keys[random.nextInt(KEYS)] : random.nextLong();
        absent += present ? 0 : 1;
      }
      for (Map.Entry<String, ToIntFunction<long[]>> each : contenders.entrySet()) {
        long start = System.nanoTime();
        int found = each.getValue().applyAsInt(asked);
        times.computeIfAbsent(each.getKey(), name -> new double[ROUNDS])[round] =
            (double) (System.nanoTime() - start) / ASKED;
        rates.merge(
            each.getKey(), (double) (found - (ASKED - absent)) / absent / ROUNDS, Double::sum);
      }
    }
    System.out.printf(Locale.ROOT, "%n%,d numbers; median ns a lookup, and the rate%n", KEYS);
    times.forEach(
        (name, each) -> {
          Arrays.sort(each);
          System.out.printf(
              Locale.ROOT, "%-22s%8.1f%10.5f%n", name, each[ROUNDS / 2], rates.get(name));
        });
  }
}

package org.bloomspell.filter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bloomspell.format.FilterFile;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KeysAndBatchesTest {
  private static final List<String> WORDS = Keys.words(3000, 1);
  private static final long[] NUMBERS = new Random(1).longs(3000).toArray();

  private static FilterOptions options(FilterKind kind) {
    return FilterOptions.defaults().withKind(kind).withEpsilon(0.05).withSeed(-3);
  }

  private static byte[] bytes(long key) {
    return ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(key).array();
  }

  @ParameterizedTest
  @EnumSource
  void stringsAndNumbersAreTheirBytes(FilterKind kind) {
    FilterBuilder plain = new FilterBuilder(options(kind));
    FilterBuilder asBytes = new FilterBuilder(options(kind));
    for (int i = 0; i < NUMBERS.length; i++) {
      plain.add(NUMBERS[i]);
      plain.add(WORDS.get(i) + "é");
      asBytes.add(bytes(NUMBERS[i]));
      asBytes.add((WORDS.get(i) + "é").getBytes(UTF_8));
    }
    Filter filter = plain.build();
    assertThat(filter).isEqualTo(asBytes.build());
    assertThat(LongStream.of(NUMBERS))
        .allMatch(key -> filter.mightContain(key) && filter.mightContain(bytes(key)));
  }

  @ParameterizedTest
  @EnumSource
  void bulkAnswersAreThoseOfSingleLookups(FilterKind kind) {
    FilterBuilder builder = new FilterBuilder(options(kind).withWordRules(Locale.ENGLISH));
    for (int i = 0; i < NUMBERS.length; i += 2) {
      builder.add(NUMBERS[i]);
      builder.add(WORDS.get(i) + "'s");
    }
    Filter filter = builder.build();
    for (int size : new int[] {0, 1, 512, 513, 3000}) {
      List<String> words = WORDS.stream().limit(size).map(word -> word + "’s").toList();
      boolean[] ofWords = filter.mightContainEach(new LinkedList<>(words));
      boolean[] ofNumbers = filter.mightContainEach(Arrays.copyOf(NUMBERS, size));
      assertThat(ofWords).hasSize(size);
      for (int i = 0; i < size; i++) {
        assertThat(ofWords[i]).isEqualTo(filter.mightContain(words.get(i)));
        assertThat(ofNumbers[i]).isEqualTo(filter.mightContain(NUMBERS[i]));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"FUSE", "COMPACT"})
  void bulkAddsAreThoseOfALoop(FilterKind kind) {
    for (int capacity : new int[] {6000, 6_000_000}) {
      BloomFilter looped = BloomFilter.create(options(kind).withCapacity(capacity));
      BloomFilter bulk = looped.copy();
      WORDS.forEach(looped::add);
      LongStream.of(NUMBERS).forEach(looped::add);
      assertThat(bulk).isNotEqualTo(looped).hasSameHashCodeAs(looped);
      bulk.addAll(WORDS);
      bulk.addAll(NUMBERS);
      assertThat(bulk).isEqualTo(looped);
      assertThat(bulk.keyCount()).isEqualTo(looped.keyCount());
    }
  }

  @Test
  void copyOfAReadOnlyFilterCanChangeAlone() throws IOException {
    CountingFilter original = CountingFilter.sizedFor(100, 0.001);
    original.add(7);
    original.add(new byte[] {-1});
    Filter wrapped = FilterFile.wrap(ByteBuffer.wrap(Keys.bytes(original)));
    CountingFilter copy = (CountingFilter) wrapped.copy();
    assertThat(List.of(copy.remove(7), copy.remove(7), copy.remove(new byte[] {-1})))
        .containsExactly(true, false, true);
    assertThat(wrapped).isEqualTo(original);
    assertThat(copy)
        .isEqualTo(CountingFilter.sizedFor(100, 0.001))
        .isNotEqualTo(
            BloomFilter.create(
                FilterOptions.defaults()
                    .withKind(FilterKind.COUNTING)
                    .withCapacity(100)
                    .withSeed(1)));
  }

  @Test
  void sizedBuilderCountsExactlyUpToItsLimitEvenWhenOverfull() {
    for (int keys : new int[] {100_000, 100_001}) {
      FilterBuilder builder = new FilterBuilder(FilterOptions.defaults().withCapacity(20_000));
      LongStream.range(0, 2L * keys).forEach(key -> builder.add(key % keys));
      Filter filter = builder.build();
      assertThat(filter.isKeyCountExact()).isEqualTo(keys == 100_000);
      assertThat(filter.keyCount()).isCloseTo(keys, withinPercentage(keys == 100_000 ? 0 : 5));
    }
  }

  /** Overloads can make a method reference ambiguous, which would break a released program. */
  @Test
  void usualMethodReferencesStillCompile() {
    BloomFilter filter =
        Stream.of("a", "b")
            .collect(() -> BloomFilter.sizedFor(100, 0.001), BloomFilter::add, BloomFilter::addAll);
    assertThat(Stream.of("a", "c").filter(Predicate.not(filter::mightContain)))
        .containsExactly("c");
    assertThat(Stream.of("c", "a").map(filter::mightContain)).containsExactly(false, true);
    assertThat(Stream.of("a", "c").collect(Collectors.partitioningBy(filter::mightContain)))
        .containsEntry(true, List.of("a"));
  }

  @Test
  void filterLargerThanTheCacheAnswersAsItsBulkMethodDoes() {
    BloomFilter filter = BloomFilter.create(FilterOptions.defaults().withSize((1L << 27) + 1, 3));
    filter.addAll(LongStream.range(0, 2_000_000).toArray());
    long[] asked = LongStream.range(1_990_000, 2_200_000).toArray();
    boolean[] single = new boolean[asked.length];
    for (int i = 0; i < asked.length; i++) {
      single[i] = filter.mightContain(asked[i]);
    }
    assertThat(single).isEqualTo(filter.mightContainEach(asked)).startsWith(true).contains(false);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSIC", "PARTITIONED", "BLOCKED"})
  void builderPastItsCountingLimitSetsTheBitsThatAddingDoes(FilterKind kind) {
    FilterOptions options = FilterOptions.defaults().withKind(kind).withCapacity(110_000);
    FilterBuilder builder = new FilterBuilder(options);
    BloomFilter added = BloomFilter.create(options);
    for (long key = 0; key < 110_000; key++) {
      builder.add(key);
      added.add(key);
    }
    assertThat(builder.build()).isEqualTo(added);
  }
}

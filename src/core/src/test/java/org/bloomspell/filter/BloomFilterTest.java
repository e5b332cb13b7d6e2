package org.bloomspell.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BloomFilterTest {
  private static final List<String> WORDS = Keys.words(4000, 1);

  @ParameterizedTest
  @CsvSource({
    "370101, 0.001, 5321160, 10",
    "1000, 0.01, 9586, 7",
    "64, 0.001, 921, 10",
    "1, 0.001, 921, 10",
    "1000, 0.9, 220, 1"
  })
  void isSizedByTheFormula(long keys, double rate, long bits, int hashes) {
    BloomFilter filter = BloomFilter.sizedFor(keys, rate);
    assertThat(filter.bitSize()).isEqualTo(bits);
    assertThat(filter.hashCount()).isEqualTo(hashes);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.1, 2, Double.NaN})
  void refusesRatesOutsideZeroToOne(double rate) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BloomFilter.sizedFor(10, rate))
        .withMessageContaining("between 0 and 1");
  }

  @ParameterizedTest
  @ValueSource(longs = {5_000_000_000L, Long.MAX_VALUE})
  void refusesWhatMemoryCannotHold(long keys) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BloomFilter.sizedFor(keys, 0.001))
        .withMessageContaining("too big");
  }

  @Test
  void addSaysWhetherTheKeyWasNewAndClearForgets() {
    BloomFilter filter = BloomFilter.sizedFor(100, 0.001);
    assertThat(filter.add("a")).isTrue();
    assertThat(filter.add("a")).isFalse();
    assertThat(filter.keyCount()).isOne();
    filter.clear();
    assertThat(Keys.bytes(filter)).isEqualTo(Keys.bytes(BloomFilter.sizedFor(100, 0.001)));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"FUSE", "COMPACT"},
      mode = EnumSource.Mode.EXCLUDE)
  void twoHalvesUniteToTheBitsOfTheWhole(FilterKind kind) {
    FilterOptions options = FilterOptions.defaults().withKind(kind).withCapacity(4000);
    BloomFilter united = (BloomFilter) Keys.filter(options, WORDS.subList(0, 2000));
    united.addAll(Keys.filter(options, WORDS.subList(2000, 4000)));
    assertThat(Keys.payload(Keys.bytes(united)))
        .isEqualTo(Keys.payload(Keys.bytes(Keys.filter(options, WORDS))));
    assertThat(united.isKeyCountExact()).isFalse();
    assertThat(united.keyCount()).isCloseTo(4000, withinPercentage(3));
  }

  @Test
  void unitingNamesWhatDiffers() {
    BloomFilter other = BloomFilter.create(FilterOptions.defaults().withCapacity(64).withSeed(9));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BloomFilter.sizedFor(64, 0.001).addAll(other))
        .withMessage("the filters differ in seed (0 and 9)");
  }

  @Test
  void streamingPastTheExactCountGivesTheSameBitsAndAnEstimate() {
    List<String> keys = Keys.numbered("k", 150_000);
    Filter streamed = Keys.filter(FilterOptions.defaults().withCapacity(150_000), keys);
    assertThat(Keys.payload(Keys.bytes(streamed)))
        .isEqualTo(Keys.payload(Keys.bytes(Keys.filter(FilterOptions.defaults(), keys))));
    assertThat(streamed.isKeyCountExact()).isFalse();
    assertThat(streamed.keyCount()).isCloseTo(150_000, withinPercentage(0.5));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"FUSE", "COMPACT"},
      mode = EnumSource.Mode.EXCLUDE)
  void manyWritersBesideReadersLoseNothing(FilterKind kind) throws Exception {
    int writers = 6;
    // A small filter makes the writers meet on the same words.
    FilterOptions options = FilterOptions.defaults().withKind(kind).withCapacity(600);
    List<String> keys = WORDS.subList(0, 600);
    byte[] alone = Keys.payload(Keys.bytes(Keys.filter(options, keys)));
    ExecutorService pool = Executors.newCachedThreadPool();
    for (int round = 0; round < 100; round++) {
      BloomFilter filter = BloomFilter.create(options);
      AtomicInteger waiting = new AtomicInteger(writers + 1);
      List<Callable<Boolean>> tasks = new ArrayList<>();
      for (int i = 0; i <= writers; i++) {
        List<String> share = i == writers ? List.of() : keys.subList(100 * i, 100 * i + 100);
        tasks.add(
            () -> {
              waiting.decrementAndGet();
              while (waiting.get() > 0) {
                Thread.yield();
              }
              share.forEach(filter::add);
              // A key that a reader has once seen never goes missing.
              return share.stream().allMatch(filter::mightContain)
                  && keys.stream().filter(filter::mightContain).toList().stream()
                      .allMatch(filter::mightContain);
            });
      }
      for (Future<Boolean> task : pool.invokeAll(tasks)) {
        assertThat(task.get()).isTrue();
      }
      assertThat(Keys.payload(Keys.bytes(filter))).isEqualTo(alone);
    }
    pool.shutdown();
  }
}

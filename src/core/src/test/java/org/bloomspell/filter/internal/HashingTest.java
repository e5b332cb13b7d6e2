package org.bloomspell.filter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.dynatrace.hash4j.hashing.Hashing;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HashingTest {
  @Provide
  Arbitrary<String> keys() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ascii().ofMaxLength(40),
        Arbitraries.strings().all().ofMaxLength(40),
        Combinators.combine(
                Arbitraries.strings().ascii().ofMaxLength(20),
                Arbitraries.of("\u0080", "é", "Ā", "\uFFFF", "😀"),
                Arbitraries.strings().ascii().ofMaxLength(12))
            .as((a, b, c) -> a + b + c));
  }

  @Property(seed = "1", tries = 5000)
  void shortPathEqualsXxh64OfUtf8(@ForAll("keys") String key, @ForAll long seed) {
    assertThat(new KeyHasher(seed).hash(key))
        .isEqualTo(Hashing.xxh64(seed).hashBytesToLong(key.getBytes(UTF_8)));
  }

  @Property(seed = "1", tries = 300)
  void groupedLookupEqualsReadingEachPosition(
      @ForAll @IntRange(min = 1, max = 20) int hashes, @ForAll FilterKind kind) {
    StoredFilter filter =
        StoredFilter.of(
            Keys.filter(
                FilterOptions.defaults()
                    .withKind(Plan.isFixed(kind) ? FilterKind.CLASSIC : kind)
                    .withSize(512, hashes),
                Keys.numbered("k", 1200 / hashes)));
    HashLayout layout = (HashLayout) filter.layout();
    for (String probe : Keys.numbered("p", 200)) {
      assertThat(filter.mightContain(probe))
          .isEqualTo(
              Arrays.stream(layout.positions(filter.hash(probe)))
                  .allMatch(at -> layout.cell(filter.bits(), at) != 0));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {921, 1L << 32, (1L << 32) + 12_345, 100_000_000_003L, 1L << 45})
  void positionsAreUniformInTheirHighAndLowBits(long m) {
    int bins = (int) Math.min(m, 1024);
    long[] high = new long[bins];
    long[] low = new long[bins];
    KeyHasher hasher = new KeyHasher(0);
    for (String key : Keys.numbered("k", 100_000)) {
      for (long position : new ClassicLayout(m, 10).positions(hasher.hash(key))) {
        high[(int) (position * bins / m)]++;
        low[(int) (position % bins)]++;
      }
    }
    double expected = 1e6 / bins;
    for (long[] counts : List.of(high, low)) {
      double chiSquared =
          Arrays.stream(counts)
              .mapToDouble(count -> (count - expected) * (count - expected) / expected)
              .sum();
      assertThat(chiSquared).isCloseTo(bins - 1, within(4 * Math.sqrt(2.0 * bins)));
    }
  }
}

package org.bloomspell.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFile;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Unmapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every kind promises. */
@ExtendWith(Unmapping.class)
class FilterContractTest {
  private static final List<String> WORDS = Keys.words(20_000, 1);

  private static FilterOptions options(FilterKind kind) {
    return FilterOptions.defaults().withKind(kind);
  }

  @ParameterizedTest
  @EnumSource
  void neverLosesAKeyAtAnySize(FilterKind kind) {
    for (int n : new int[] {1, 2, 3, 7, 63, 64, 65, 1000, 20_000}) {
      Filter filter = Keys.filter(options(kind), WORDS.subList(0, n));
      assertThat(WORDS.subList(0, n)).allMatch(filter::mightContain);
      assertThat(filter.keyCount()).isEqualTo(n);
      assertThat(filter.kind()).isEqualTo(kind);
    }
  }

  @ParameterizedTest
  @EnumSource
  void errsAtItsTarget(FilterKind kind) {
    for (double target : new double[] {1.0 / 16, 1.0 / 128, 1.0 / 1024}) {
      Filter filter = Keys.filter(options(kind).withEpsilon(target), WORDS);
      int probes = (int) (2000 / target);
      double rate =
          (double) IntStream.range(0, probes).filter(i -> filter.mightContain("#" + i)).count()
              / probes;
      // 2,000 hits give a deviation of 2.2%, and the bits of one filter add about 2%.
      assertThat(rate)
          .isCloseTo(target, withinPercentage(10))
          .isCloseTo(filter.expectedEpsilon(), withinPercentage(8));
    }
  }

  @ParameterizedTest
  @EnumSource
  void survivesEveryWayOfLoading(FilterKind kind, @TempDir Path folder) throws IOException {
    Filter filter = Keys.filter(options(kind).withSeed(-7).withWordRules(Locale.UK), WORDS);
    Path path = folder.resolve("a.bloom");
    FilterFile.write(filter, path);
    byte[] bytes = Files.readAllBytes(path);
    ByteBuffer unaligned = ByteBuffer.allocateDirect(bytes.length + 3).put(3, bytes).position(3);
    for (Filter loaded :
        List.of(
            FilterFile.read(path),
            FilterFile.map(path),
            FilterFile.wrap(unaligned),
            FilterFile.read(new ByteArrayInputStream(bytes)))) {
      assertThat(WORDS).allMatch(loaded::mightContain);
      assertThat(Keys.bytes(loaded)).isEqualTo(bytes);
    }
    assertThat(unaligned.position()).isEqualTo(3);
    assertThat(bytes.length - filter.bitSize() / 8).isLessThanOrEqualTo(128);
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameBytesInAnyOrderAndWithRepeats(FilterKind kind) {
    List<String> jumbled = new ArrayList<>(WORDS);
    jumbled.addAll(WORDS.subList(0, 5000));
    Collections.shuffle(jumbled, new Random(2));
    assertThat(Keys.bytes(Keys.filter(options(kind), jumbled)))
        .isEqualTo(Keys.bytes(Keys.filter(options(kind), WORDS)));
  }

  @ParameterizedTest
  @EnumSource
  void hasOnlyTheAbilitiesOfItsKind(FilterKind kind) {
    Filter filter = Keys.filter(options(kind), List.of("a"));
    assertThat(filter instanceof BloomFilter)
        .isEqualTo(kind != FilterKind.FUSE && kind != FilterKind.COMPACT);
    assertThat(filter instanceof CountingFilter).isEqualTo(kind == FilterKind.COUNTING);
  }

  @ParameterizedTest
  @EnumSource
  void estimatesItsKeysFromItsFill(FilterKind kind) {
    assertThat(StoredFilter.of(Keys.filter(options(kind), WORDS)).estimatedKeys())
        .isCloseTo(20_000, withinPercentage(1.5));
  }

  @Test
  void fuseBuildsForEverySmallSize() {
    for (int n = 1; n <= 600; n++) {
      Filter filter = Keys.filter(options(FilterKind.FUSE).withSeed(n), WORDS.subList(0, n));
      assertThat(WORDS.subList(0, n)).allMatch(filter::mightContain);
    }
  }

  @Test
  void fuseTakesFingerprintsOfEveryWidth() {
    for (int width = 1; width <= 64; width++) {
      Filter filter =
          Keys.filter(
              options(FilterKind.FUSE).withEpsilon(Math.scalb(1.0, -width)), WORDS.subList(0, 300));
      assertThat(WORDS.subList(0, 300)).allMatch(filter::mightContain);
      assertThat(filter.bitSize() % width).isZero();
    }
  }
}

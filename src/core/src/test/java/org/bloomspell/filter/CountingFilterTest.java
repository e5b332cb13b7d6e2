package org.bloomspell.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingFilterTest {
  @Test
  void removingKeysLeavesTheFilterOfTheRest() {
    List<String> words = Keys.words(2000, 1);
    CountingFilter filter = CountingFilter.sizedFor(2000, 0.001);
    CountingFilter rest = CountingFilter.sizedFor(2000, 0.001);
    words.forEach(filter::add);
    words.subList(1000, 2000).forEach(rest::add);
    assertThat(words.subList(0, 1000)).allMatch(filter::remove);
    assertThat(Keys.payload(Keys.bytes(filter))).isEqualTo(Keys.payload(Keys.bytes(rest)));
    assertThat(filter.keyCount()).isEqualTo(1000);
  }

  @Test
  void refusesToRemoveAnAbsentKey() {
    CountingFilter filter = CountingFilter.sizedFor(100, 0.001);
    filter.add("a");
    byte[] before = Keys.bytes(filter);
    assertThat(filter.remove("b")).isFalse();
    assertThat(Keys.bytes(filter)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"14, false", "15, true", "16, true", "40, true"})
  void countersStickAtFifteen(int times, boolean stuck) {
    CountingFilter filter = CountingFilter.sizedFor(10_000, 0.001);
    IntStream.range(0, times).forEach(i -> filter.add("a"));
    IntStream.range(0, times).forEach(i -> filter.remove("a"));
    assertThat(filter.mightContain("a")).isEqualTo(stuck);
  }
}

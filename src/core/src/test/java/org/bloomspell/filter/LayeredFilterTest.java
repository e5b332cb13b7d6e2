package org.bloomspell.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayeredFilterTest {
  @Test
  void countsAreNeverTooLowAndSeldomTooHigh() {
    LayeredFilter filter = LayeredFilter.sizedFor(8000, 0.01, 4);
    for (int i = 0; i < 10_000; i++) {
      for (int times = 1; times <= i % 5; times++) {
        assertThat(filter.add("k" + i)).isGreaterThanOrEqualTo(times);
      }
    }
    assertThat(IntStream.range(0, 10_000))
        .allMatch(i -> i % 5 == 0 || filter.mightHaveSeen("k" + i, i % 5));
    assertThat(
            IntStream.range(0, 10_000)
                .filter(i -> i % 5 < 4 && filter.mightHaveSeen("k" + i, i % 5 + 1))
                .count())
        .isLessThan(80);
  }

  @Test
  void refusesACountPastItsLayers() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LayeredFilter.sizedFor(10, 0.1, 2).mightHaveSeen("a", 3))
        .withMessageContaining("1 to 2");
  }
}

package org.bloomspell.filter;

import static org.assertj.core.api.Assertions.assertThat;

import org.bloomspell.testing.Keys;
import org.junit.jupiter.api.Test;

class RecentFilterTest {
  private static final FilterOptions OPTIONS = FilterOptions.defaults().withSize(10_000, 4);

  private static double highestFill(RecentFilter filter) {
    double highest = 0;
    for (String key : Keys.numbered("k", 50_000)) {
      filter.add(key);
      assertThat(filter.mightContain(key)).isTrue();
      highest = Math.max(highest, filter.fill());
    }
    return highest;
  }

  @Test
  void resetsAtThreeQuartersAndForgets() {
    RecentFilter filter = RecentFilter.create(OPTIONS);
    assertThat(highestFill(filter)).isBetween(0.75, 0.7504);
    assertThat(Keys.numbered("k", 1000).stream().filter(filter::mightContain).count())
        .isLessThan(400);
  }

  @Test
  void resetsAtAChosenFill() {
    assertThat(highestFill(RecentFilter.create(OPTIONS, 0.3))).isBetween(0.3, 0.3004);
  }
}

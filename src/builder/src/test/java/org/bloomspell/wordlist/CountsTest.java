package org.bloomspell.wordlist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountsTest {
  @ParameterizedTest
  @ValueSource(strings = {"1200", "1,200", "１２００", "１，２００", "١٢٠٠", "१२००"})
  void aCountMayBeInAnyScriptsDigits(String written) {
    assertThat(Counts.parse(written)).isEqualTo(1200);
  }
}

package org.bloomspell.learning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RunCountsTest {
  @Test
  void fullTableForgetsRareRunsAndKeepsCommonOnes() {
    RunCounts counts = new RunCounts(64);
    for (int word = 2; word < 10_000; word++) {
      counts.add(RunCounts.key(1, 1, 1), 1);
      counts.add(RunCounts.key(1, 1, word), 1);
    }
    assertThat(counts.slots()).isEqualTo(64);
    assertThat(counts.count(counts.slotOf(RunCounts.key(1, 1, 1)))).isEqualTo(9998);
    assertThat(counts.count(counts.slotOf(RunCounts.key(1, 1, 2)))).isZero();
  }
}

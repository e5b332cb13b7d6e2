package org.bloomspell.spell.lookup;

import org.bloomspell.filter.Filter;

/** Says how full a filter is. */
public final class Capacity {
  /** A filter may be overfilled until its false-positive rate is this many times its target. */
  private static final int TOLERATED_OVERSHOOT = 2;

  private Capacity() {}

  public static boolean isPassed(Filter filter) {
    return filter.keyCount() > filter.capacity();
  }

  /** Returns whether a filter is past capacity by enough to be above its target rate. */
  public static boolean missesTarget(Filter filter) {
    return isPassed(filter) && filter.expectedFpp() > filter.targetFpp();
  }

  /**
   * Returns whether a filter is past capacity and its false-positive rate is over twice its target.
   */
  public static boolean isOverfull(Filter filter) {
    return isPassed(filter)
        && filter.expectedFpp()
            > Math.min(TOLERATED_OVERSHOOT * filter.targetFpp(), (1 + filter.targetFpp()) / 2);
  }
}

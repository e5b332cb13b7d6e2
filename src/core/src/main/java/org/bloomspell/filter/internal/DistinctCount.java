package org.bloomspell.filter.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts the distinct hashes that go into a filter, up to a limit. One that sets a new bit is
 * certainly new, so it need only be noted; the table that finds repeats is left until the end.
 */
public final class DistinctCount {
  private static final int LIMIT = 100_000;

  private final HashPool doubtful = new HashPool();
  private long[] fresh = new long[1 << 8];
  private int size;

  public void add(long hash, boolean setNewBit) {
    if (isPastLimit()) {
      return;
    }
    if (setNewBit) {
      fresh = size == fresh.length ? Arrays.copyOf(fresh, Math.min(8 * size, LIMIT + 1)) : fresh;
      fresh[size++] = hash;
    } else {
      doubtful.add(hash);
    }
  }

  public boolean isPastLimit() {
    return size > LIMIT || doubtful.size() > LIMIT;
  }

  /** Returns the hashes, or null past the limit. */
  public long @Nullable [] distinct() {
    for (int i = 0; i < size && !isPastLimit(); i++) {
      doubtful.add(fresh[i]);
    }
    return isPastLimit() ? null : doubtful.drain();
  }
}

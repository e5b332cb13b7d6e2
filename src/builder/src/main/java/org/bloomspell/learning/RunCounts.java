package org.bloomspell.learning;

/**
 * Counts runs of words, each packed into one number, in bounded memory. When it is full it forgets
 * the rarest quarter or more, so the time stays in proportion to the text.
 */
final class RunCounts {
  static final int WORD_BITS = 21;
  static final int MAX_SLOTS = 1 << 24;

  private final int maxSlots;
  private long[] keys = new long[1 << 4];
  private int[] counts = new int[keys.length];
  private int size;

  RunCounts(int maxSlots) {
    this.maxSlots = maxSlots;
  }

  static long key(int first, int second, int third) {
    return ((long) first << (2 * WORD_BITS)) | ((long) second << WORD_BITS) | third;
  }

  /** Returns a word of the run in a slot, counting back from its last. */
  int word(int slot, int back) {
    return (int) (keys[slot] >>> (back * WORD_BITS)) & ((1 << WORD_BITS) - 1);
  }

  int slots() {
    return keys.length;
  }

  /** Returns the count in a slot, which is 0 if that is free. */
  int count(int slot) {
    return counts[slot];
  }

  /** Returns the slot that has a run, or else a free one. */
  int slotOf(long key) {
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(keys.length - 1));
    while (counts[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  /** Returns whether the run is new. */
  boolean add(long key, int count) {
    int slot = slotOf(key);
    boolean fresh = counts[slot] == 0;
    keys[slot] = key;
    counts[slot] = (int) Math.min(Integer.MAX_VALUE, (long) counts[slot] + count);
    if (fresh && ++size > keys.length / 4 * 3) {
      boolean full = keys.length == maxSlots;
      rebuild(full ? maxSlots : 2 * keys.length, full ? leastCountWithin(size / 4 * 3) : 1);
    }
    return fresh;
  }

  /** Returns the lowest count that no more than {@code most} runs reach. */
  int leastCountWithin(int most) {
    int least = 1;
    for (int reaching = size; reaching > most; ) {
      least += 1 + least / 4;
      reaching = 0;
      for (int count : counts) {
        reaching += count >= least ? 1 : 0;
      }
    }
    return least;
  }

  private void rebuild(int slots, int least) {
    long[] oldKeys = keys;
    int[] oldCounts = counts;
    keys = new long[slots];
    counts = new int[slots];
    size = 0;
    for (int old = 0; old < oldKeys.length; old++) {
      if (oldCounts[old] >= least) {
        int slot = slotOf(oldKeys[old]);
        keys[slot] = oldKeys[old];
        counts[slot] = oldCounts[old];
        size++;
      }
    }
  }

  /**
   * Returns Chen and Goodman's discounts, for the counts from 0 to 3. Sparse counts get moderate
   * ones.
   */
  double[] discounts() {
    double[] having = {0, 1, 1, 1, 1};
    for (int count : counts) {
      if (count < having.length) {
        having[count]++;
      }
    }
    double ratio = having[1] / (having[1] + 2 * having[2]);
    double[] discounts = new double[4];
    for (int count = 1; count < discounts.length; count++) {
      double estimate = count - (count + 1) * ratio * having[count + 1] / having[count];
      discounts[count] = Math.max(0.3 + 0.3 * count, Math.min(0.95 * count, estimate));
    }
    return discounts;
  }
}

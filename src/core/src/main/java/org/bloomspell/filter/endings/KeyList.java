package org.bloomspell.filter.endings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects keys, and returns them sorted, each once. */
public final class KeyList {
  private final List<byte[]> keys = new ArrayList<>();
  private int sortAt = 1 << 20;

  /** Keeps the array, which must not change afterwards. */
  public void add(byte[] key) {
    keys.add(key);
    // Running text repeats its words without end, so repeats are dropped along the way.
    if (keys.size() == sortAt) {
      sort();
      sortAt = Math.max(sortAt, 2 * keys.size());
    }
  }

  private void sort() {
    keys.sort(Arrays::compareUnsigned);
    int kept = 0;
    for (int i = 0; i < keys.size(); i++) {
      if (kept == 0 || !Arrays.equals(keys.get(i), keys.get(kept - 1))) {
        keys.set(kept++, keys.get(i));
      }
    }
    keys.subList(kept, keys.size()).clear();
  }

  /** Returns the keys, and empties the list. */
  public byte[][] drain() {
    sort();
    byte[][] sorted = keys.toArray(new byte[0][]);
    keys.clear();
    return sorted;
  }
}

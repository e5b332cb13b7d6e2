package org.bloomspell.learning;

import java.util.Arrays;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.filter.internal.RibbonBuilder;

/** Collects the numbers of a {@link NumberTable}, and writes it. */
public final class TableDraft {
  private long[] keys = new long[16];
  private int[] numbers = new int[keys.length];
  private int size;

  public void put(long key, int number) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    keys[size] = key;
    numbers[size++] = number;
  }

  public int size() {
    return size;
  }

  /**
   * Writes numbers below {@code limit}, each {@code width} bits wide. The later of two equal keys
   * wins.
   */
  public void write(int width, int limit, BitWriter out) {
    long[] sorted = Arrays.copyOf(keys, size);
    Arrays.sort(sorted);
    int distinct = 0;
    for (long key : sorted) {
      if (distinct == 0 || key != sorted[distinct - 1]) {
        sorted[distinct++] = key;
      }
    }
    sorted = Arrays.copyOf(sorted, distinct);
    int[] values = new int[distinct];
    for (int i = 0; i < size; i++) {
      values[Arrays.binarySearch(sorted, keys[i])] = numbers[i];
    }
    RibbonBuilder ribbon = new RibbonBuilder(width, 0, sorted, values);
    out.align();
    out.writeNumber(width);
    out.writeNumber(limit);
    ribbon.writeSizes(out);
    ribbon.write(out);
  }
}

package org.bloomspell.filter.internal;

import java.util.function.Predicate;
import org.bloomspell.teavm.Halves;
import org.bloomspell.teavm.Xxh64;

/** Does what {@link ClassicLayout} does for a lookup, in 32-bit numbers. */
public final class JavaScriptClassic implements Predicate<String> {
  /** The multiplier of {@link Positions#next}. */
  static final int STEP_HIGH = 0xD1342543;

  static final int STEP_LOW = 0xDE82EF95;

  private final int[] halves;
  private final int size;
  private final int hashes;
  private final Halves seed;
  private final Xxh64 hasher = new Xxh64();

  public JavaScriptClassic(StoredFilter filter) {
    halves = JavaScriptRibbon.halvesOf(filter.bits(), 0, (int) filter.bits().wordCount());
    size = (int) filter.bitSize();
    hashes = filter.hashCount();
    seed = new Halves(filter.shape().seed());
  }

  @Override
  public boolean test(String key) {
    byte[] bytes = Xxh64.briefly(key);
    Halves state = hasher.hash(bytes, bytes.length, seed);
    int high = state.high();
    int low = state.low();
    for (int i = 0; i < hashes; i++) {
      int position = Halves.reduce(high, low, size);
      if (((halves[position >>> 5] >>> position) & 1) == 0) {
        return false;
      }
      high = Halves.highOfProduct(high, low, STEP_HIGH, STEP_LOW);
      low = low * STEP_LOW + 1;
      if (low == 0) {
        high++;
      }
    }
    return true;
  }
}

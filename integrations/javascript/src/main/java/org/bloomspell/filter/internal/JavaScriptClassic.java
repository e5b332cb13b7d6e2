package org.bloomspell.filter.internal;

import java.util.function.Predicate;
import org.bloomspell.teavm.Halves;
import org.bloomspell.teavm.Xxh64;

/** Does what {@link ClassicLayout} does for a lookup, in 32-bit numbers. */
public final class JavaScriptClassic implements Predicate<String> {
  private final int[] halves;
  private final int size;
  private final int hashes;
  private final Halves seed;
  private final Xxh64 hasher = new Xxh64();

  public JavaScriptClassic(StoredFilter filter) {
    halves = JavaScriptStems.halvesOf(filter.bits());
    size = (int) filter.bitSize();
    hashes = filter.hashCount();
    seed = new Halves(filter.shape().seed());
  }

  @Override
  public boolean test(String key) {
    byte[] bytes = Xxh64.briefly(key);
    Halves state = hasher.hash(bytes, bytes.length, seed);
    for (int i = 0; i < hashes; i++) {
      int position = state.reduce(size);
      if (((halves[position >>> 5] >>> position) & 1) == 0) {
        return false;
      }
      JavaScriptStems.step(state);
    }
    return true;
  }
}

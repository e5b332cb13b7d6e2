package org.bloomspell.filter.internal;

import java.util.Arrays;
import org.bloomspell.teavm.Halves;
import org.bloomspell.teavm.Xxh64;

/** Does what {@link ClassCodes} does for a lookup, in 32-bit numbers. */
public final class JavaScriptStems implements ClassCodes.Lookup {
  private final ClassCodes codes;
  private final JavaScriptRibbon[] levels;
  private final Halves seed;
  private final Xxh64 hasher = new Xxh64();

  public JavaScriptStems(ClassCodes codes, Bits bits, long seed) {
    this.codes = codes;
    this.seed = new Halves(seed);
    levels =
        Arrays.stream(codes.levels)
            .map(level -> new JavaScriptRibbon(level, bits))
            .toArray(JavaScriptRibbon[]::new);
  }

  @Override
  public int classOf(byte[] key, int length) {
    Halves hash = hasher.hash(key, length, seed);
    int value = 0;
    int first = 0;
    for (int level = 0; level < levels.length; level++) {
      int width = codes.levels[level].width();
      int digit = levels[level].get(hash, codes.used[level]);
      value = (value << width) + digit;
      if (digit == Ribbon.ABSENT || value >= codes.used[level]) {
        break;
      }
      if (value < codes.counts[level]) {
        return first + value;
      }
      value -= codes.counts[level];
      first += codes.counts[level];
    }
    return ClassCodes.NO_CLASS;
  }
}

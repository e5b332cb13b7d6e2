package org.bloomspell.filter.internal;

import java.util.Arrays;
import org.bloomspell.teavm.Halves;

/** Does what {@link Ribbon} does for a lookup, in 32-bit numbers. */
public final class JavaScriptRibbon implements Ribbon.Lookup {
  private static final int GOLDEN_HIGH = 0x9E3779B9;
  private static final int GOLDEN_LOW = 0x7F4A7C15;

  /** A layer's salt, already multiplied, and its places in half words. */
  private record Layer(Halves salt, int firstSlots, int thresholds, int blocks) {}

  private final int width;
  private final int[] halves;
  private final Layer[] layers;
  private final Halves state = new Halves();

  public JavaScriptRibbon(Ribbon ribbon, Bits bits) {
    long first = ribbon.layers.length == 0 ? ribbon.endWord() : ribbon.layers[0].thresholds();
    width = ribbon.width();
    halves = halvesOf(bits, (int) first, (int) ribbon.endWord());
    layers =
        Arrays.stream(ribbon.layers)
            .map(
                layer ->
                    new Layer(
                        new Halves().set(0, layer.salt()).multiply(GOLDEN_HIGH, GOLDEN_LOW),
                        (int) layer.firstSlots(),
                        2 * (int) (layer.thresholds() - first),
                        2 * (int) (layer.blocks() - first)))
            .toArray(Layer[]::new);
  }

  /** Returns a range of words, each as its low half and then its high half. */
  static int[] halvesOf(Bits bits, int from, int to) {
    int[] halves = new int[2 * (to - from)];
    for (int i = 0; i < halves.length; i += 2) {
      long word = bits.word(from + i / 2);
      halves[i] = (int) word;
      halves[i + 1] = (int) (word >>> Integer.SIZE);
    }
    return halves;
  }

  @Override
  public int get(long hash, int limit) {
    return get(new Halves(hash), limit);
  }

  int get(Halves hash, int limit) {
    for (Layer layer : layers) {
      state.set(hash).add(layer.salt()).xorShift(30).multiply(0xBF58476D, 0x1CE4E5B9);
      state.xorShift(27).multiply(0x94D049BB, 0x133111EB).xorShift(31);
      int slot = Halves.reduce(state.high(), state.low(), layer.firstSlots());
      int code = (halves[layer.thresholds() + (slot >>> 11)] >>> ((slot >>> 6) & ~1)) & 3;
      if ((slot & (Ribbon.BUCKET - 1)) >= Ribbon.threshold(code)) {
        return solve(layer.blocks() + (slot >>> 6) * 2 * width, slot & 63, limit);
      }
    }
    return Ribbon.ABSENT;
  }

  /** The 64 slots lie in three half words, of this block and the next. */
  private int solve(int block, int offset, int limit) {
    step(state);
    int low = state.low() | 1;
    int high = state.high();
    int first = low << offset;
    int second = (high << offset) | ((low >>> 1) >>> ~offset);
    int third = (high >>> 1) >>> ~offset;
    int next = offset == 0 ? block : block + 2 * width;
    int firstAt = offset < 32 ? block : block + 1;
    int secondAt = offset < 32 ? block + 1 : next;
    int thirdAt = offset < 32 ? next : next + 1;
    step(state);
    int mask = state.high();
    int value = 0;
    for (int bit = 0; bit < width; bit++) {
      int picked =
          (halves[firstAt + 2 * bit] & first)
              ^ (halves[secondAt + 2 * bit] & second)
              ^ (halves[thirdAt + 2 * bit] & third);
      picked ^= picked >>> 16;
      picked ^= picked >>> 8;
      picked ^= picked >>> 4;
      value |= (((0x6996 >>> (picked & 15)) ^ (mask >>> (31 - bit))) & 1) << (width - 1 - bit);
      if (value < 0 || value >= limit) {
        return Ribbon.ABSENT;
      }
    }
    return value;
  }

  private static void step(Halves state) {
    state.multiply(JavaScriptClassic.STEP_HIGH, JavaScriptClassic.STEP_LOW).add(0, 1);
  }
}

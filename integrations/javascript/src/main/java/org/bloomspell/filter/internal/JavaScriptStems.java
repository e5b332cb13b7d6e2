package org.bloomspell.filter.internal;

import java.util.Arrays;
import org.bloomspell.teavm.Halves;
import org.bloomspell.teavm.Xxh64;

/** Does what {@link ClassCodes} and {@link Ribbon} do for a lookup, in 32-bit numbers. */
public final class JavaScriptStems implements ClassCodes.Lookup {
  private static final int GOLDEN_HIGH = 0x9E3779B9;
  private static final int GOLDEN_LOW = 0x7F4A7C15;

  /** A layer's salt, already multiplied, and its places in half words. */
  private record Layer(Halves salt, int firstSlots, int thresholds, int blocks) {}

  private final ClassCodes codes;
  private final int[] halves;
  private final Layer[][] layers;
  private final Halves seed;
  private final Xxh64 hasher = new Xxh64();
  private final Halves state = new Halves();

  public JavaScriptStems(ClassCodes codes, Bits bits, long seed) {
    this.codes = codes;
    this.seed = new Halves(seed);
    halves = halvesOf(bits);
    layers = new Layer[codes.levels.length][];
    for (int level = 0; level < layers.length; level++) {
      layers[level] =
          Arrays.stream(codes.levels[level].layers)
              .map(
                  layer ->
                      new Layer(
                          new Halves().set(0, layer.salt()).multiply(GOLDEN_HIGH, GOLDEN_LOW),
                          (int) layer.firstSlots(),
                          2 * (int) layer.thresholds(),
                          2 * (int) layer.blocks()))
              .toArray(Layer[]::new);
    }
  }

  static int[] halvesOf(Bits bits) {
    int[] halves = new int[2 * (int) bits.wordCount()];
    for (int i = 0; i < halves.length; i += 2) {
      long word = bits.word(i / 2);
      halves[i] = (int) word;
      halves[i + 1] = (int) (word >>> Integer.SIZE);
    }
    return halves;
  }

  @Override
  public int classOf(byte[] key, int length) {
    Halves hash = hasher.hash(key, length, seed);
    int value = 0;
    int first = 0;
    for (int level = 0; level < layers.length; level++) {
      int width = codes.levels[level].width();
      int digit = get(layers[level], width, hash, codes.used[level]);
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

  private int get(Layer[] ribbon, int width, Halves hash, int limit) {
    for (Layer layer : ribbon) {
      state.set(hash).add(layer.salt()).xorShift(30).multiply(0xBF58476D, 0x1CE4E5B9);
      state.xorShift(27).multiply(0x94D049BB, 0x133111EB).xorShift(31);
      int slot = Halves.reduce(state.high(), state.low(), layer.firstSlots());
      int code = (halves[layer.thresholds() + (slot >>> 11)] >>> ((slot >>> 6) & ~1)) & 3;
      if ((slot & (Ribbon.BUCKET - 1)) >= Ribbon.threshold(code)) {
        return solve(layer.blocks() + (slot >>> 6) * 2 * width, slot & 63, width, limit);
      }
    }
    return Ribbon.ABSENT;
  }

  /** The 64 slots lie in three half words, of this block and the next. */
  private int solve(int block, int offset, int width, int limit) {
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

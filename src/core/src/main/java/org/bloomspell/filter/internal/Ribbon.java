package org.bloomspell.filter.internal;

import java.util.Arrays;

/**
 * Returns the number that was stored for a hash, and a random one for any other hash, in under 1%
 * more bits than the numbers themselves. It is the bumped ribbon retrieval of Dillinger,
 * Hübschle-Schneider, Sanders and Walzer (2022): each bit of a number is the parity of some of 64
 * neighbouring slots. Where slots are crowded, a few hashes are bumped to a smaller layer.
 */
public final class Ribbon {
  public static final int MAX_WIDTH = 32;
  public static final int ABSENT = -1;
  static final int MAX_LAYERS = 32;

  /** A bucket is this many starting slots, which share one threshold. */
  static final int BUCKET = 128;

  /** A hash is bumped if its place in its bucket is below one of these, a byte each. */
  private static final int THRESHOLDS = (BUCKET << 24) | (39 << 16) | (18 << 8);

  /** These bits are read first, and reject 15 absent hashes in 16. */
  private static final int FIRST_BITS = 4;

  /** Looks a hash up as {@link #get} does, in bits that were given beforehand. */
  public interface Lookup {
    int get(long hash, int limit);
  }

  private final int width;

  /** The range of a layer's first slots, and the words at which its two parts begin. */
  record Layer(int salt, long firstSlots, long thresholds, long blocks) {}

  final Layer[] layers;
  private final long endWord;

  /**
   * Describes a ribbon in some bits.
   *
   * @param number sets it apart from other ribbons that hold the same hashes
   * @param blocks the size of each layer, in blocks of 64 slots
   */
  public Ribbon(int width, int number, int[] blocks, long firstWord) {
    this.width = width;
    layers = new Layer[blocks.length];
    long word = firstWord;
    for (int i = 0; i < layers.length; i++) {
      layers[i] =
          new Layer(
              number * MAX_LAYERS + i,
              firstSlots(blocks[i]),
              word,
              word + thresholdWords(blocks[i]));
      word = layers[i].blocks() + (long) blocks[i] * width;
    }
    endWord = word;
  }

  /** Reads what {@link RibbonBuilder#writeSizes} wrote. */
  public static int[] readSizes(BitReader in) {
    int[] blocks = new int[in.readNumber(MAX_LAYERS)];
    Arrays.setAll(blocks, layer -> 1 + in.readNumber(1 << 30));
    return blocks;
  }

  /** Two blocks make a bucket, whose threshold takes two bits. */
  private static int thresholdWords(int blocks) {
    return (blocks + Long.SIZE - 1) >>> 6;
  }

  static int threshold(int code) {
    return (THRESHOLDS >>> (Byte.SIZE * code)) & 0xFF;
  }

  static long firstSlots(int blocks) {
    return ((long) blocks << 6) - 63;
  }

  static long slotsUsed(long state) {
    return Positions.next(state) | 1;
  }

  static long mask(long state, int width) {
    return Positions.next(Positions.next(state)) >>> (Long.SIZE - width);
  }

  public int width() {
    return width;
  }

  public long endWord() {
    return endWord;
  }

  /**
   * Joins the ribbon to its bits. The JavaScript build replaces this method, to do without longs.
   */
  public Lookup lookup(Bits bits) {
    return (hash, limit) -> get(bits, hash, limit);
  }

  /** Returns a hash's number if that is below a limit, and otherwise {@link #ABSENT}. */
  public int get(Bits bits, long hash, int limit) {
    for (Layer layer : layers) {
      long state = Positions.salted(hash, layer.salt());
      long slot = Positions.reduce(state, layer.firstSlots());
      int code = (int) (bits.word(layer.thresholds() + (slot >>> 12)) >>> ((slot >>> 6) & ~1)) & 3;
      if (((int) slot & (BUCKET - 1)) >= threshold(code)) {
        return solve(bits, layer.blocks(), slot, state, limit);
      }
    }
    return ABSENT;
  }

  private int solve(Bits bits, long base, long slot, long state, int limit) {
    long used = slotsUsed(state);
    long low = used << slot;
    long high = (used >>> 1) >>> ~slot;
    long first = base + (slot >>> 6) * width;
    long second = base + ((slot + 63) >>> 6) * width;
    long mask = mask(state, width);
    // The highest bits come first, and mostly show that the number is too large.
    int rest = width - FIRST_BITS;
    long value;
    if (rest > 0) {
      value = (long) bits.parities(first, low, second, high, FIRST_BITS) << rest;
      if ((value ^ mask) >>> rest << rest >= limit) {
        return ABSENT;
      }
      value |= bits.parities(first + FIRST_BITS, low, second + FIRST_BITS, high, rest);
    } else {
      value = bits.parities(first, low, second, high, width);
    }
    return (value ^ mask) < limit ? (int) (value ^ mask) : ABSENT;
  }
}

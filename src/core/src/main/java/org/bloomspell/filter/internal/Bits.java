package org.bloomspell.filter.internal;

import java.util.Locale;

/** An array of 64-bit words. Bit i is bit {@code i % 64} of word {@code i / 64}. */
public abstract sealed class Bits permits HeapBits, BufferBits {
  /** What one Java array can hold: just under 16 GiB. */
  public static final long MAX_BITS = (Integer.MAX_VALUE - 64L) * Long.SIZE;

  Bits() {}

  /**
   * Returns cleared bits on the heap.
   *
   * @throws IllegalArgumentException if they could never fit
   */
  public static HeapBits allocate(long bits) {
    long limit = Math.min(MAX_BITS / Byte.SIZE, Runtime.getRuntime().maxMemory());
    if (bits / Byte.SIZE > limit) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "a filter of %,d MB is too big for memory (the limit is %,d MB); choose a larger rate"
                  + " or a smaller capacity%s",
              bits / 8_000_000,
              limit / 1_000_000,
              bits > MAX_BITS ? "" : ", or raise Java's -Xmx"));
    }
    return new HeapBits((int) wordsFor(bits));
  }

  public static long wordsFor(long bits) {
    return (bits + Long.SIZE - 1) >>> 6;
  }

  /** Returns the same bits on the heap, where lookups are quicker. */
  public Bits onHeap() {
    return this;
  }

  public abstract long wordCount();

  public abstract long word(long index);

  public final boolean hasSameWords(Bits other) {
    boolean same = wordCount() == other.wordCount();
    for (long i = 0; same && i < wordCount(); i++) {
      same = word(i) == other.word(i);
    }
    return same;
  }

  /** Replaces each of the first {@code count} indexes with the word at that index. */
  void gather(long[] indexes, int count) {
    for (int i = 0; i < count; i++) {
      indexes[i] = word(indexes[i]);
    }
  }

  /**
   * Returns one parity bit for each of {@code count} pairs of words, the first pair's highest. Pair
   * i is word {@code first + i} masked by {@code low}, with word {@code second + i} masked by
   * {@code high}.
   */
  int parities(long first, long low, long second, long high, int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      value =
          (value << 1) | (Long.bitCount((word(first + i) & low) ^ (word(second + i) & high)) & 1);
    }
    return value;
  }

  /** Returns bit {@code index} in the lowest place, with other bits above it. */
  final long shifted(long index) {
    return word(index >>> 6) >>> index;
  }

  /** Returns {@code width} bits, from 1 to 64, starting at bit {@code index}. */
  public final long field(long index, int width) {
    long value = shifted(index);
    if ((index & 63) + width > Long.SIZE) {
      value |= word((index >>> 6) + 1) << -index;
    }
    return value & (-1L >>> (Long.SIZE - width));
  }

  /** Counts the set bits from {@code from} up to {@code to}. */
  final long ones(long from, long to) {
    long ones = 0;
    long at = from;
    for (; (at & 63) == 0 && to - at >= Long.SIZE; at += Long.SIZE) {
      ones += Long.bitCount(word(at >>> 6));
    }
    for (; at < to; at = (at | 63) + 1) {
      long taken = Math.min(to, (at | 63) + 1) - at;
      ones += Long.bitCount(shifted(at) & (-1L >>> (Long.SIZE - taken)));
    }
    return ones;
  }
}

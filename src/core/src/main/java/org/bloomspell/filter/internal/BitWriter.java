package org.bloomspell.filter.internal;

import java.util.Arrays;

/** Appends numbers to a run of bits, each with its least significant bit first. */
public final class BitWriter {
  private long[] words = new long[16];
  private long size;

  public long size() {
    return size;
  }

  /** Writes a value that fits in {@code width} bits, which is from 0 to 64. */
  public void write(long value, int width) {
    int word = (int) (size >>> 6);
    words = word + 1 < words.length ? words : Arrays.copyOf(words, words.length + words.length / 2);
    words[word] |= value << size;
    if ((size & 63) + width > Long.SIZE) {
      words[word + 1] = value >>> -size;
    }
    size += width;
  }

  /** Writes the Elias gamma code of a number plus one: n zeros, a one, and n more bits. */
  public void writeNumber(int number) {
    int width = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(number + 1);
    write(1L << width, width + 1);
    write(number + 1 - (1 << width), width);
  }

  /** Pads to a whole word. */
  public void align() {
    write(0, (int) -size & 63);
  }

  public HeapBits bits() {
    HeapBits bits = Bits.allocate(size);
    for (int i = 0; i < bits.wordCount(); i++) {
      bits.orUnshared(i, words[i]);
    }
    return bits;
  }
}

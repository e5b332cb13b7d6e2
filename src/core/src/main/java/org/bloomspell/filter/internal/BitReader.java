package org.bloomspell.filter.internal;

/**
 * Reads what a {@link BitWriter} wrote. It throws {@link IllegalArgumentException} where that is
 * unsound.
 */
public final class BitReader {

  private final Bits bits;
  private final long size;
  private long nextWord;

  /** The bits that have been fetched wait in 32-bit numbers, since JavaScript's longs are slow. */
  private final int[] fetched = new int[512];

  private int at;
  private int end;

  public BitReader(Bits bits, long size) {
    this(bits, size, 0);
  }

  public BitReader(Bits bits, long size, long firstWord) {
    nextWord = firstWord;
    this.bits = bits;
    this.size = size;
  }

  public static void check(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("its content is impossible");
    }
  }

  /** Returns the next 32 bits, with zeros past the end, and does not move. */
  public int peek() {
    if (at + Integer.SIZE >= end) {
      fetch();
    }
    return (fetched[at >>> 5] >>> at) | ((fetched[(at >>> 5) + 1] << 1) << ~at);
  }

  private void fetch() {
    check(position() <= size);
    int kept = at >>> 5;
    int count = (end >>> 5) - kept;
    System.arraycopy(fetched, kept, fetched, 0, count);
    at &= 31;
    for (; count + 2 <= fetched.length; count += 2) {
      long word = nextWord < bits.wordCount() ? bits.word(nextWord) : 0;
      nextWord++;
      fetched[count] = (int) word;
      fetched[count + 1] = (int) (word >>> Integer.SIZE);
    }
    end = count << 5;
  }

  /** Passes bits that have been peeked at. */
  public void skip(int width) {
    at += width;
  }

  /** Reads from 0 to 31 bits. */
  public int read(int width) {
    int value = peek() & ~(-1 << width);
    at += width;
    return value;
  }

  /** Reads a number in gamma code, which must not be above a limit. */
  public int readNumber(int limit) {
    int width = Integer.numberOfTrailingZeros(peek());
    check(width < Integer.SIZE - 1);
    at += width + 1;
    int number = read(width) + (1 << width) - 1;
    check(number <= limit);
    return number;
  }

  public long position() {
    return nextWord * Long.SIZE - (end - at);
  }
}

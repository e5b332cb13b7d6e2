package org.bloomspell.filter.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.LongBuffer;
import java.util.Arrays;

/** Bits in a Java array, which can change. */
public final class HeapBits extends Bits {
  private final long[] words;

  HeapBits(int wordCount) {
    words = new long[wordCount];
  }

  /** Holds the handle apart, so that a program that only reads never pays to set it up. */
  private static final class Atomic {
    static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);
  }

  @Override
  public long wordCount() {
    return words.length;
  }

  @Override
  public long word(long index) {
    return words[(int) index];
  }

  /** The fewer steps a loop has, the more of its cache misses are under way at once. */
  @Override
  void gather(long[] indexes, int count) {
    long[] all = words;
    for (int i = 0; i < count; i++) {
      indexes[i] = all[(int) indexes[i]];
    }
  }

  /** Copies all the words that remain in a buffer, starting at word {@code index}. */
  public void fill(int index, LongBuffer source) {
    source.get(words, index, source.remaining());
  }

  public void clear() {
    Arrays.fill(words, 0);
    VarHandle.fullFence();
  }

  /** Writes a value into {@code width} bits that are still clear, starting at bit {@code index}. */
  public void orField(long index, int width, long value) {
    orUnshared(index >>> 6, value << index);
    if ((index & 63) + width > Long.SIZE) {
      orUnshared((index >>> 6) + 1, value >>> -index);
    }
  }

  /** Sets bits of a word that no other thread can see yet, and returns those that were clear. */
  long orUnshared(long index, long mask) {
    long old = words[(int) index];
    words[(int) index] = old | mask;
    return ~old & mask;
  }

  /** Sets bits of a word atomically, and returns how many were clear. */
  int or(long index, long mask) {
    // Testing the bits first would save a write, but the branch is often mispredicted.
    long old = (long) Atomic.WORDS.getAndBitwiseOr(words, (int) index, mask);
    return Long.bitCount(~old & mask);
  }

  boolean replace(long index, long expected, long value) {
    return Atomic.WORDS.compareAndSet(words, (int) index, expected, value);
  }
}

package org.bloomspell.filter;

import java.util.List;
import org.bloomspell.filter.internal.StoredFilter;

/**
 * A set of keys that can be asked but not listed. Safe to share between threads.
 *
 * <p>A key is a run of bytes. A string stands for its UTF-8, and a {@code long} for its eight
 * bytes, the lowest first. Keys are compared exactly, but that a filter with word rules takes the
 * forms of an apostrophe or an accent in a string as one, and one that ignores case takes its cases
 * as one. For the rules of letter case, wrap the filter in a {@code Speller}.
 *
 * <p>Two filters are equal if they place keys alike and have the same bits, whatever their counts
 * of keys. The hash code does not change as keys are added.
 */
public sealed interface Filter permits BloomFilter, StoredFilter {
  /**
   * Returns true for every stored key, and for others at about the {@link #expectedEpsilon} rate.
   */
  boolean mightContain(String key);

  /** As {@link #mightContain(String)}, for bytes. */
  boolean mightContain(byte[] key);

  /** As {@link #mightContain(String)}, for a number. */
  boolean mightContain(long key);

  /** Answers for many keys, in order. On a large filter this is faster than asking for each. */
  boolean[] mightContainEach(List<String> keys);

  /** As {@link #mightContainEach(List)}, for numbers. */
  boolean[] mightContainEach(long[] keys);

  /** Returns an equal filter on the heap, which no change to this one affects. */
  Filter copy();

  /** Returns how the keys are laid out. */
  FilterKind kind();

  /** Returns the number of bits that hold the keys, m. */
  long bitSize();

  /** Returns the number of places that a lookup reads, k. */
  int hashCount();

  /** Returns the number of distinct keys stored; see {@link #isKeyCountExact}. */
  long keyCount();

  /** Returns false once the filter could no longer tell every new key from a repeated one. */
  boolean isKeyCountExact();

  /** Returns the number of keys that the filter was sized for. */
  long capacity();

  /** Returns the false-positive probability that the filter was sized for. */
  double targetEpsilon();

  /** Returns the false-positive probability of the filter as it stands. Reads every bit. */
  double expectedEpsilon();
}

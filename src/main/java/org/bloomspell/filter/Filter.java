package org.bloomspell.filter;

import org.bloomspell.filter.internal.StoredFilter;

/**
 * A set of keys that can be asked but not listed. Safe to share between threads.
 *
 * <p>Keys are compared exactly, but that a filter with word rules takes the forms of an apostrophe
 * or an accent as one. For the rules of letter case, wrap the filter in a {@code Speller}.
 */
public sealed interface Filter permits BloomFilter, StoredFilter {
  /** Returns true for every stored key, and for others at about the {@link #expectedFpp} rate. */
  boolean mightContain(String key);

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
  double targetFpp();

  /** Returns the false-positive probability of the filter as it stands. Reads every bit. */
  double expectedFpp();
}

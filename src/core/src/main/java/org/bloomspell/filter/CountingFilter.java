package org.bloomspell.filter;

import org.bloomspell.filter.internal.ShrinkingFilter;

/** A filter that can also drop keys, at four times the size of a classic one. */
public sealed interface CountingFilter extends BloomFilter permits ShrinkingFilter {
  /**
   * Returns an empty counting filter that holds {@code keys} keys at a false-positive probability
   * of {@code epsilon}.
   */
  static CountingFilter sizedFor(long keys, double epsilon) {
    FilterOptions options = FilterOptions.defaults().withKind(FilterKind.COUNTING);
    return (CountingFilter) BloomFilter.create(options.withCapacity(keys).withEpsilon(epsilon));
  }

  /**
   * Undoes one {@link #add} of a key. Returns false, and changes nothing, if the key is absent.
   *
   * <p>Remove only keys that were added. Removing a false positive lowers the counters of other
   * keys, which may then go missing.
   */
  boolean remove(String key);

  /** As {@link #remove(String)}, for bytes. */
  boolean remove(byte[] key);

  /** As {@link #remove(String)}, for a number. */
  boolean remove(long key);

  @Override
  CountingFilter copy();
}

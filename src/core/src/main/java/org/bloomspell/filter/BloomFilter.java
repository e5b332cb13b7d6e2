package org.bloomspell.filter;

import org.bloomspell.filter.internal.FilterNotes;
import org.bloomspell.filter.internal.GrowingFilter;

/**
 * A filter that takes new keys. Any number of threads may add and ask at once, without locks, and
 * the bits come out as they would from one thread.
 */
public sealed interface BloomFilter extends Filter permits CountingFilter, GrowingFilter {
  /**
   * Returns an empty classic filter that holds {@code keys} keys at a false-positive probability of
   * {@code epsilon}.
   *
   * @throws IllegalArgumentException if {@code keys} is negative or {@code epsilon} is outside (0,
   *     1)
   */
  static BloomFilter sizedFor(long keys, double epsilon) {
    return create(FilterOptions.defaults().withCapacity(keys).withEpsilon(epsilon));
  }

  /**
   * Returns an empty filter.
   *
   * @throws IllegalArgumentException if the options give neither a capacity nor a size, or name the
   *     fuse or the compact kind, which only a {@link FilterBuilder} can make
   */
  static BloomFilter create(FilterOptions options) {
    GrowingFilter filter = GrowingFilter.empty(options.plan().emptyShape());
    return options.plan().bits() > 0
        ? (BloomFilter) filter.with(FilterNotes.OF_FIXED_SIZE)
        : filter;
  }

  /** Stores a key, and returns true if it was certainly absent before. */
  boolean add(String key);

  /** As {@link #add(String)}, for bytes. */
  boolean add(byte[] key);

  /** As {@link #add(String)}, for a number. */
  boolean add(long key);

  /** Stores many keys. On a large filter this is faster than adding each. */
  void addAll(Iterable<String> keys);

  /** As {@link #addAll(Iterable)}, for numbers. */
  void addAll(long[] keys);

  /**
   * Stores every key of another filter. The key count becomes an estimate.
   *
   * @throws IllegalArgumentException if the two differ in shape; the message says how
   */
  void addAll(Filter other);

  /** Forgets every key. A key that another thread adds meanwhile may be forgotten too. */
  void clear();

  @Override
  BloomFilter copy();
}

package org.bloomspell.filter;

import static java.util.Objects.requireNonNull;

import org.bloomspell.filter.internal.FuseBuilder;
import org.bloomspell.filter.internal.GrowingFilter;
import org.bloomspell.filter.internal.HashPool;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.Plan;
import org.bloomspell.filter.internal.StoredFilter;
import org.jspecify.annotations.Nullable;

/**
 * Makes one filter of any kind from keys that may repeat. The same keys and options give the same
 * filter in any order. Not for use by several threads at once.
 *
 * <p>The builder keeps an 8-byte hash of each distinct key, never the key. Given a capacity or a
 * size, the classic, partitioned and blocked kinds keep only the first 100,000 hashes; past those
 * the key count is estimated from the bits.
 */
public final class FilterBuilder {
  private static final int EXACTLY_COUNTED_KEYS = 100_000;

  private final Plan plan;
  private final KeyHasher hasher;
  private final @Nullable GrowingFilter streamed;
  private @Nullable HashPool hashes = new HashPool();
  private boolean built;

  /** Starts an empty builder. */
  public FilterBuilder(FilterOptions options) {
    plan = options.plan();
    plan.checkKind();
    hasher = new KeyHasher(plan.seed());
    streamed = plan.canStream() ? GrowingFilter.empty(plan.emptyShape()) : null;
  }

  /**
   * Adds a key: exactly as it is, or under {@linkplain FilterOptions#withWordRules word rules} in
   * the one spelling that they use for apostrophes and accents.
   *
   * @throws IllegalStateException if the filter has been built
   */
  public void add(String key) {
    checkNotBuilt();
    long hash = hasher.hash(plan.style().key(key));
    if (streamed != null) {
      streamed.addUnshared(hash);
    }
    if (hashes != null) {
      hashes.add(hash);
      if (streamed != null && hashes.size() > EXACTLY_COUNTED_KEYS) {
        hashes = null;
      }
    }
  }

  /**
   * Returns the filter, which is a {@link BloomFilter} for every kind but fuse.
   *
   * @throws IllegalStateException if it has been built already
   */
  public Filter build() {
    checkNotBuilt();
    built = true;
    if (streamed != null) {
      boolean exact = hashes != null;
      long keys = hashes != null ? hashes.size() : streamed.estimatedKeys();
      return StoredFilter.of(plan.shapeFor(keys), streamed.bits(), keys, exact);
    }
    long[] distinct = requireNonNull(hashes).drain();
    if (plan.kind() == FilterKind.FUSE) {
      return FuseBuilder.build(plan, distinct);
    }
    GrowingFilter filter = GrowingFilter.empty(plan.shapeFor(distinct.length));
    for (long hash : distinct) {
      filter.addUnshared(hash);
    }
    return StoredFilter.of(filter.shape(), filter.bits(), distinct.length, true);
  }

  private void checkNotBuilt() {
    if (built) {
      throw new IllegalStateException("this builder has already built its filter");
    }
  }
}

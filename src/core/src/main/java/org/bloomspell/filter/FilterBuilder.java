package org.bloomspell.filter;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.bloomspell.filter.endings.KeyList;
import org.bloomspell.filter.internal.CompactBuilder;
import org.bloomspell.filter.internal.DistinctCount;
import org.bloomspell.filter.internal.FilterNotes;
import org.bloomspell.filter.internal.FuseBuilder;
import org.bloomspell.filter.internal.GrowingFilter;
import org.bloomspell.filter.internal.HashPool;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.Plan;
import org.bloomspell.filter.internal.Shape;
import org.bloomspell.filter.internal.Sizing;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * Makes one filter of any kind from keys that may repeat. The same keys and options give the same
 * filter in any order. Not for use by several threads at once.
 *
 * <p>The builder keeps an 8-byte hash of each distinct key, never the key. Given a capacity or a
 * size, the classic, partitioned and blocked kinds keep only the first 100,000 hashes; past those
 * the key count is estimated from the bits. The compact kind keeps the keys themselves, under word
 * rules.
 */
public final class FilterBuilder {

  private final Plan plan;
  private final KeyHasher hasher;
  private final @Nullable GrowingFilter streamed;
  private final @Nullable KeyList words;
  private final HashPool hashes = new HashPool();
  private final DistinctCount count = new DistinctCount();

  /**
   * Hashes wait here to be stored in batches, which is faster than hashing and storing by turns.
   */
  private final long[] waiting = new long[1024];

  /** The phrases, and the words with hyphens or possessives, whose parts have not come yet. */
  private final Set<String> joined = new HashSet<>();

  /** Extra keys for the parts of phrases, which are left out of the word count. */
  private int uncounted;

  private int waitingCount;
  private boolean built;

  /** Starts an empty builder. */
  public FilterBuilder(FilterOptions options) {
    plan = options.plan();
    plan.checkKind();
    hasher = new KeyHasher(plan.seed());
    streamed = plan.canStream() ? GrowingFilter.empty(plan.emptyShape()) : null;
    words = plan.kind() == FilterKind.COMPACT && !plan.style().verbatim() ? new KeyList() : null;
  }

  /**
   * Adds a key: exactly as it is, or under {@linkplain FilterOptions#withWordRules word rules} in
   * the one spelling that they use for apostrophes and accents.
   *
   * @throws IllegalStateException if the filter has been built
   */
  public void add(String key) {
    addKey(plan.style().key(key));
  }

  private void addKey(String key) {
    if (words != null) {
      add(KeyHasher.bytes(key));
      hashes.add(hasher.hash(key));
    } else {
      addHash(hasher.hash(key));
    }
  }

  /**
   * Adds a word, and its form in capitals if a {@code Speller} could not trace that back to it, as
   * IPHONE is for iPhone. Without word rules this is {@link #add(String)}.
   *
   * @return whether that form was needed
   */
  public boolean addWord(String word) {
    WordRules rules = plan.style().rules();
    String key = rules.key(word);
    String capitals = rules.storedCapitals(key);
    addKey(key);
    if (capitals != null) {
      add(capitals);
    }
    if (!plan.style().extraKeys(key, this::has).isEmpty()) {
      joined.add(key);
    }
    return capitals != null;
  }

  private boolean has(String key) {
    return streamed != null ? streamed.holds(key) : hashes.contains(hasher.hash(key));
  }

  /**
   * Adds the keys that phrases and joined words still need, now that all of their parts have come.
   */
  private void addExtraKeys() {
    if (streamed != null) {
      store(streamed);
    }
    Set<String> forms = new HashSet<>();
    joined.forEach(key -> forms.addAll(plan.style().extraKeys(key, this::has)));
    forms.forEach(this::add);
    uncounted = forms.size();
  }

  /** As {@link #add(String)}, for bytes, which are always taken as they are. */
  public void add(byte[] key) {
    if (words != null) {
      checkNotBuilt();
      words.add(key.clone());
    } else {
      addHash(hasher.hash(key));
    }
  }

  /** As {@link #add(String)}, for a number. */
  public void add(long key) {
    if (words != null) {
      add(KeyHasher.bytes(key));
    } else {
      addHash(hasher.hash(key));
    }
  }

  private void addHash(long hash) {
    checkNotBuilt();
    if (streamed == null) {
      hashes.add(hash);
    } else {
      waiting[waitingCount++] = hash;
      if (waitingCount == waiting.length) {
        store(streamed);
      }
    }
  }

  private void store(GrowingFilter filter) {
    if (count.isPastLimit()) {
      filter.addEachUnshared(waiting, waitingCount);
    } else {
      for (int i = 0; i < waitingCount; i++) {
        count.add(waiting[i], filter.addUnshared(waiting[i]));
      }
    }
    waitingCount = 0;
  }

  /**
   * Returns the filter, which is a {@link BloomFilter} for every kind but fuse and compact.
   *
   * @throws IllegalStateException if it has been built already
   */
  public Filter build() {
    return build(share -> {});
  }

  /** As {@link #build()}. A compact filter takes seconds, and reports the share that is done. */
  public Filter build(DoubleConsumer progress) {
    checkNotBuilt();
    addExtraKeys();
    built = true;
    StoredFilter filter =
        words != null
            ? StoredFilter.of(new CompactBuilder(plan).ofWords(words.drain(), progress))
            : streamed != null ? finish(streamed) : ofHashes(hashes.drain());
    filter.countKeys(-uncounted);
    return plan.bits() > 0 ? filter.with(FilterNotes.OF_FIXED_SIZE) : filter;
  }

  private StoredFilter finish(GrowingFilter filter) {
    store(filter);
    long[] distinct = count.distinct();
    if (distinct != null && plan.bits() == 0 && filter.missesTarget()) {
      return ofHashes(distinct);
    }
    long keys = distinct != null ? distinct.length : filter.estimatedKeys();
    return StoredFilter.of(
        plan.capacity() > 0 ? filter.shape() : plan.shapeFor(keys - uncounted),
        filter.bits(),
        keys,
        distinct != null);
  }

  private StoredFilter ofHashes(long[] distinct) {
    if (Plan.isFixed(plan.kind())) {
      return StoredFilter.of(
          plan.kind() == FilterKind.FUSE
              ? FuseBuilder.build(plan, distinct)
              : new CompactBuilder(plan).ofHashes(distinct));
    }
    int keys = distinct.length - uncounted;
    GrowingFilter filter = filled(plan.shapeFor(keys), distinct);
    // The formula gives the mean rate. A few hundred keys can set enough more bits by chance to
    // miss it.
    boolean reachable =
        plan.bits() == 0 && keys <= filter.capacity() && Sizing.lowestRate(keys) < plan.epsilon();
    while (reachable && filter.missesTarget()) {
      filter =
          filled(
              plan.withCapacity(
                      Math.max(distinct.length, filter.capacity() + 1 + filter.capacity() / 100))
                  .shapeFor(keys),
              distinct);
    }
    return StoredFilter.of(filter.shape(), filter.bits(), distinct.length, true);
  }

  private static GrowingFilter filled(Shape shape, long[] distinct) {
    GrowingFilter filter = GrowingFilter.empty(shape);
    for (long hash : distinct) {
      filter.addUnshared(hash);
    }
    return filter;
  }

  private void checkNotBuilt() {
    if (built) {
      throw new IllegalStateException("this builder has already built its filter");
    }
  }
}

package org.bloomspell.filter.internal;

import java.util.List;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;

/** A filter on the heap that takes new keys. */
public sealed class GrowingFilter extends StoredFilter implements BloomFilter
    permits ShrinkingFilter {
  /** A smaller filter is in the processor's cache already. */
  private static final int CACHED_WORDS = 1 << 19;

  private final HeapBits heap;
  private final GrowableLayout growable;

  GrowingFilter(Shape shape, HeapBits bits, long keyCount, boolean exact) {
    super(shape, bits, keyCount, exact);
    this.heap = bits;
    this.growable = (GrowableLayout) layout();
  }

  public static GrowingFilter empty(Shape shape) {
    return (GrowingFilter) StoredFilter.of(shape, Bits.allocate(shape.bits()), 0, true);
  }

  @Override
  public final HeapBits bits() {
    return heap;
  }

  @Override
  public final boolean add(String key) {
    return addHash(hash(shape().style().key(key)));
  }

  @Override
  public final boolean add(byte[] key) {
    return addHash(hasher().hash(key));
  }

  @Override
  public final boolean add(long key) {
    return addHash(hasher().hash(key));
  }

  private boolean addHash(long hash) {
    boolean fresh = growable.add(heap, hash) > 0;
    // Counters rise for a repeated key too, and each rise can be removed again.
    if (fresh || kind() == FilterKind.COUNTING) {
      countKeys(1);
    }
    if (!fresh) {
      setExact(false); // A repeat and a false positive look alike.
    }
    return fresh;
  }

  /** Stores a hash, uncounted, while no other thread can see the filter. Says if it was absent. */
  public final boolean addUnshared(long hash) {
    return growable.addUnshared(heap, hash);
  }

  /** Does the same for the first {@code count} hashes, and may overwrite them. */
  public final void addEachUnshared(long[] hashes, int count) {
    growable.addEachUnshared(heap, hashes, count);
  }

  @Override
  public final void addAll(Iterable<String> keys) {
    long[] hashes = new long[BATCH];
    int count = 0;
    try {
      for (String key : keys) {
        hashes[count] = hash(shape().style().key(key));
        count = count + 1 < BATCH ? count + 1 : addBatch(hashes, BATCH);
      }
    } finally {
      addBatch(hashes, count); // Keys before a failure are stored, as in a loop.
    }
  }

  @Override
  public final void addAll(long[] keys) {
    long[] hashes = new long[BATCH];
    int count = 0;
    for (long key : keys) {
      hashes[count] = hasher().hash(key);
      count = count + 1 < BATCH ? count + 1 : addBatch(hashes, BATCH);
    }
    addBatch(hashes, count);
  }

  /** Returns the number of hashes left in the batch, which is none. */
  private int addBatch(long[] hashes, int count) {
    if (heap.wordCount() > CACHED_WORDS) {
      growable.fetch(heap, hashes, count);
    }
    for (int key = 0; key < count; key++) {
      addHash(hashes[key]);
    }
    return 0;
  }

  @Override
  public final void addAll(Filter other) {
    StoredFilter source = StoredFilter.of(other);
    List<String> differences = shape().differencesFrom(source.shape());
    if (!differences.isEmpty()) {
      throw new IllegalArgumentException("the filters differ in " + String.join(", ", differences));
    }
    for (long i = 0; i < heap.wordCount(); i++) {
      growable.unite(heap, i, source.bits().word(i));
    }
    countKeys(estimatedKeys() - keyCount());
    setExact(false);
  }

  @Override
  public final void clear() {
    heap.clear();
    countKeys(-keyCount());
    setExact(true);
  }

  @Override
  public GrowingFilter copy() {
    return (GrowingFilter) super.copy();
  }
}

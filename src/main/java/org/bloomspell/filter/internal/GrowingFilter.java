package org.bloomspell.filter.internal;

import java.util.List;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;

/** A filter on the heap that takes new keys. */
public sealed class GrowingFilter extends StoredFilter implements BloomFilter
    permits ShrinkingFilter {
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
    boolean fresh = growable.add(heap, hash(shape().style().key(key))) > 0;
    // Counters rise for a repeated key too, and each rise can be removed again.
    if (fresh || kind() == FilterKind.COUNTING) {
      countKeys(1);
    }
    if (!fresh) {
      setExact(false); // A repeat and a false positive look alike.
    }
    return fresh;
  }

  /** Stores a hash, uncounted, while no other thread can see the filter. */
  public final void addUnshared(long hash) {
    growable.addUnshared(heap, hash);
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
}

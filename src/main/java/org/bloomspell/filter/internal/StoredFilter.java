package org.bloomspell.filter.internal;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.LongAdder;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.jspecify.annotations.Nullable;

/** A shape, its bits and a key count. On its own it is a filter that cannot change. */
public sealed class StoredFilter implements Filter permits GrowingFilter {
  private final Shape shape;
  private final Bits bits;
  private final Layout layout;
  private final KeyHasher hasher;
  private final LongAdder keys = new LongAdder();
  private volatile boolean exact;
  private volatile @Nullable Object attachment;

  StoredFilter(Shape shape, Bits bits, long keyCount, boolean exact) {
    this.shape = shape;
    this.bits = bits;
    this.layout = Layout.of(shape);
    this.hasher = new KeyHasher(shape.seed());
    this.keys.add(keyCount);
    this.exact = exact;
  }

  /** Returns a filter with every ability that its kind and its storage allow. */
  public static StoredFilter of(Shape shape, Bits bits, long keyCount, boolean exact) {
    if (shape.kind() == FilterKind.FUSE || !(bits instanceof HeapBits heap)) {
      return new StoredFilter(shape, bits, keyCount, exact);
    }
    return shape.kind() == FilterKind.COUNTING
        ? new ShrinkingFilter(shape, heap, keyCount, exact)
        : new GrowingFilter(shape, heap, keyCount, exact);
  }

  /** Opens up a filter. The interface is sealed, so every filter is one of these. */
  public static StoredFilter of(Filter filter) {
    return (StoredFilter) filter;
  }

  /** Returns an independent copy on the heap. */
  public final StoredFilter copy() {
    HeapBits copy = Bits.allocate(shape.bits());
    for (long i = 0; i < bits.wordCount(); i++) {
      copy.orUnshared(i, bits.word(i));
    }
    return of(shape, copy, keyCount(), exact);
  }

  public final Shape shape() {
    return shape;
  }

  public Bits bits() {
    return bits;
  }

  public final Layout layout() {
    return layout;
  }

  /** Returns what a higher layer keeps with this filter in memory, such as its word graph. */
  public final @Nullable Object attachment() {
    return attachment;
  }

  public final void attach(Object value) {
    attachment = value;
  }

  public final long hash(String key) {
    return hasher.hash(key);
  }

  @Override
  public final boolean mightContain(String key) {
    if (holds(key)) {
      return true;
    }
    // The key as it is comes first, since a file may hold one that the word rules would change.
    String stored = shape.style().key(key);
    return !stored.equals(key) && holds(stored);
  }

  /** Asks for exactly one key, whatever the word rules. */
  public final boolean holds(String key) {
    // Without the fence, a thread that polls for a key might never read the bits again.
    VarHandle.acquireFence();
    return layout.contains(bits, hasher.hash(key));
  }

  /** Returns the share of cells that are not zero. */
  public final double fill() {
    return (double) layout.occupied(bits) / layout.cells();
  }

  /** Estimates the distinct keys from the fill. A fuse table's fill does not tell, so it counts. */
  public final long estimatedKeys() {
    if (shape.kind() == FilterKind.FUSE) {
      return keyCount();
    }
    // A blocked key's k positions can coincide, so it sets fewer than k bits on average.
    double block = BlockedLayout.BLOCK_BITS;
    double share =
        shape.kind() == FilterKind.BLOCKED
            ? block * (1 - StrictMath.pow(1 - 1 / block, shape.hashes())) / shape.hashes()
            : 1;
    return Math.round(
        Sizing.estimatedKeys(layout.occupied(bits), layout.cells(), shape.hashes()) / share);
  }

  final void countKeys(long more) {
    keys.add(more);
  }

  final void setExact(boolean value) {
    if (exact != value) {
      exact = value;
    }
  }

  @Override
  public final FilterKind kind() {
    return shape.kind();
  }

  @Override
  public final long bitSize() {
    return shape.bits();
  }

  @Override
  public final int hashCount() {
    return shape.hashes();
  }

  @Override
  public final long keyCount() {
    return Math.max(0, keys.sum());
  }

  @Override
  public final boolean isKeyCountExact() {
    return exact;
  }

  @Override
  public final long capacity() {
    return shape.capacity();
  }

  @Override
  public final double targetFpp() {
    return shape.targetFpp();
  }

  @Override
  public final double expectedFpp() {
    // No layout can tell apart two keys with the same 64-bit hash.
    return Math.max(layout.expectedFpp(bits), Math.scalb((double) keyCount(), -Long.SIZE));
  }

  @Override
  public final String toString() {
    return kind() + " filter of " + keyCount() + " keys in " + bitSize() + " bits";
  }
}

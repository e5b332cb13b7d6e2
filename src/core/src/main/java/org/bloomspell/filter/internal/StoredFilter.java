package org.bloomspell.filter.internal;

import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.jspecify.annotations.Nullable;

/** A shape, its bits and a key count. On its own it is a filter that cannot change. */
public sealed class StoredFilter implements Filter permits GrowingFilter {
  /** The cells of this many keys fit in the processor's nearest caches. */
  static final int BATCH = 512;

  private static final double TOLERANCE = 1.1;

  private final Shape shape;
  private final Bits bits;
  private final Layout layout;

  /** Exactly one of these two is the layout. */
  private final @Nullable HashLayout hashed;

  private final @Nullable CompactLayout compact;

  private final KeyHasher hasher;
  private final boolean ignoreCase;
  private final LongAdder keys = new LongAdder();
  private volatile boolean exact;
  private volatile FilterNotes notes = FilterNotes.NONE;

  StoredFilter(Shape shape, Bits bits, long keyCount, boolean exact) {
    this.shape = shape;
    this.bits = bits;
    this.layout = Layout.of(shape, bits);
    this.hashed = layout instanceof HashLayout each ? each : null;
    this.compact = layout instanceof CompactLayout each ? each : null;
    this.hasher = new KeyHasher(shape.seed());
    this.ignoreCase = shape.style().ignoreCase();
    this.keys.add(keyCount);
    this.exact = exact;
  }

  /** Returns a filter with every ability that its kind and its storage allow. */
  public static StoredFilter of(Shape shape, Bits bits, long keyCount, boolean exact) {
    if (Plan.isFixed(shape.kind()) || !(bits instanceof HeapBits heap)) {
      return new StoredFilter(shape, bits, keyCount, exact);
    }
    return shape.kind() == FilterKind.COUNTING
        ? new ShrinkingFilter(shape, heap, keyCount, exact)
        : new GrowingFilter(shape, heap, keyCount, exact);
  }

  /** Does the same for a filter that has notes. */
  public static StoredFilter of(
      Shape shape, Bits bits, long keyCount, boolean exact, FilterNotes notes) {
    StoredFilter filter = of(shape, bits, keyCount, exact);
    filter.notes = notes;
    return filter;
  }

  /** Opens up a filter. The interface is sealed, so every filter is one of these. */
  public static StoredFilter of(Filter filter) {
    return (StoredFilter) filter;
  }

  @Override
  public StoredFilter copy() {
    HeapBits copy = Bits.allocate(shape.bits());
    for (long i = 0; i < bits.wordCount(); i++) {
      copy.orUnshared(i, bits.word(i));
    }
    return of(shape, copy, keyCount(), exact, notes);
  }

  /** Returns a filter that shares this one's bits, and has other notes. */
  public final StoredFilter with(FilterNotes other) {
    return of(shape, bits, keyCount(), exact, other);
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

  public final FilterNotes notes() {
    return notes;
  }

  final KeyHasher hasher() {
    return hasher;
  }

  /** Hashes a key as it is, or in any case if the filter ignores that. */
  public final long hash(String key) {
    return hasher.hash(folded(key));
  }

  private String folded(String key) {
    return ignoreCase ? shape.style().key(key) : key;
  }

  @Override
  public final boolean mightContain(String key) {
    if (compact != null && !ignoreCase) {
      // An ASCII key, which has as many bytes as characters, has no other spelling.
      byte[] bytes = KeyHasher.bytes(key);
      return compact.contains(bytes) || (bytes.length > key.length() && holdsInOtherSpelling(key));
    }
    // The key as it is comes first, since a file may hold one that the word rules would change.
    return holds(key) || holdsInOtherSpelling(key);
  }

  private boolean holdsInOtherSpelling(String key) {
    String stored = shape.style().key(key);
    return !ignoreCase && !stored.equals(key) && holds(stored);
  }

  @Override
  public final boolean mightContain(byte[] key) {
    return compact != null ? compact.contains(key) : holdsHash(hasher.hash(key));
  }

  @Override
  public final boolean mightContain(long key) {
    return compact != null ? compact.contains(KeyHasher.bytes(key)) : holdsHash(hasher.hash(key));
  }

  @Override
  public final boolean[] mightContainEach(List<String> keys) {
    String[] all = keys.toArray(new String[0]);
    boolean[] answers = askEach(all.length, key -> hash(all[key]), key -> holds(all[key]));
    for (int key = 0; key < all.length && !shape.style().verbatim(); key++) {
      answers[key] = answers[key] || holdsInOtherSpelling(all[key]);
    }
    return answers;
  }

  @Override
  public final boolean[] mightContainEach(long[] keys) {
    return askEach(keys.length, key -> hasher.hash(keys[key]), key -> mightContain(keys[key]));
  }

  private boolean[] askEach(int keyCount, IntToLongFunction hashOfKey, IntPredicate alone) {
    VarHandle.acquireFence();
    boolean[] answers = new boolean[keyCount];
    if (hashed == null) {
      for (int key = 0; key < keyCount; key++) {
        answers[key] = alone.test(key);
      }
      return answers;
    }
    long[] hashes = new long[Math.min(BATCH, keyCount)];
    for (int from = 0; from < keyCount; from += Math.min(BATCH, keyCount - from)) {
      int count = Math.min(BATCH, keyCount - from);
      for (int key = 0; key < count; key++) {
        hashes[key] = hashOfKey.applyAsLong(from + key);
      }
      hashed.containsEach(bits, hashes, count, answers, from);
    }
    return answers;
  }

  /** Asks for one key, and for no other spelling of it. */
  public final boolean holds(String key) {
    return compact != null ? compact.contains(KeyHasher.bytes(folded(key))) : holdsHash(hash(key));
  }

  /** Returns {@link #holds}. The JavaScript build replaces this method, to do without longs. */
  public final Predicate<String> keys() {
    return this::holds;
  }

  final boolean holdsHash(long hash) {
    // Without the fence, a thread that polls for a key might never read the bits again.
    VarHandle.acquireFence();
    return hashed != null && hashed.contains(bits, hash);
  }

  /** Returns the share of cells that are not zero. */
  public final double fill() {
    return (double) layout.occupied(bits) / layout.cells();
  }

  /**
   * Estimates the distinct keys from the fill. A fixed kind's fill does not show that, so it uses
   * its count.
   */
  public final long estimatedKeys() {
    if (Plan.isFixed(shape.kind())) {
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

  public final void countKeys(long more) {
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
  public final double targetEpsilon() {
    return shape.targetEpsilon();
  }

  @Override
  public final double expectedEpsilon() {
    return Math.max(layout.expectedEpsilon(bits), Sizing.lowestRate(keyCount()));
  }

  /**
   * Returns whether its rate is over a tenth above its target. A filter of a chosen size has no
   * target to keep.
   */
  public final boolean missesTarget() {
    return !notes.fixedSize() && expectedEpsilon() > TOLERANCE * targetEpsilon();
  }

  /** Returns whether it misses its target because it holds more keys than it was sized for. */
  public final boolean isOverfull() {
    return keyCount() > capacity() && missesTarget();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof StoredFilter that) || !shape.differencesFrom(that.shape).isEmpty()) {
      return false;
    }
    VarHandle.acquireFence();
    return shape.parameter() == that.shape.parameter() && bits.hasSameWords(that.bits);
  }

  @Override
  public final int hashCode() {
    return Objects.hash(shape.bits(), shape.hashes(), shape.seed());
  }

  @Override
  public final String toString() {
    return kind() + " filter of " + keyCount() + " keys in " + bitSize() + " bits";
  }
}

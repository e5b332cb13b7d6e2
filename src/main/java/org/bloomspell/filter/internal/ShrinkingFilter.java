package org.bloomspell.filter.internal;

import org.bloomspell.filter.CountingFilter;

/** A counting filter on the heap. */
public final class ShrinkingFilter extends GrowingFilter implements CountingFilter {
  ShrinkingFilter(Shape shape, HeapBits bits, long keyCount, boolean exact) {
    super(shape, bits, keyCount, exact);
  }

  /** Removals take turns, or two of them could both find a key that was added once. */
  @Override
  public synchronized boolean remove(String key) {
    if (!mightContain(key)) {
      return false;
    }
    String stored = shape().style().key(key);
    ((CountingLayout) layout()).remove(bits(), hash(holds(stored) ? stored : key));
    countKeys(keyCount() > 0 ? -1 : 0);
    return true;
  }
}

package org.bloomspell.filter.internal;

import org.bloomspell.filter.CountingFilter;

/** A counting filter on the heap. */
public final class ShrinkingFilter extends GrowingFilter implements CountingFilter {
  ShrinkingFilter(Shape shape, HeapBits bits, long keyCount, boolean exact) {
    super(shape, bits, keyCount, exact);
  }

  @Override
  public boolean remove(String key) {
    return removeHash(hash(shape().style().key(key)))
        || (!shape().style().verbatim() && removeHash(hash(key)));
  }

  @Override
  public boolean remove(byte[] key) {
    return removeHash(hasher().hash(key));
  }

  @Override
  public boolean remove(long key) {
    return removeHash(hasher().hash(key));
  }

  /** Removals take turns, or two of them could both find a key that was added once. */
  private synchronized boolean removeHash(long hash) {
    if (!holdsHash(hash)) {
      return false;
    }
    ((CountingLayout) layout()).remove(bits(), hash);
    countKeys(keyCount() > 0 ? -1 : 0);
    return true;
  }

  @Override
  public ShrinkingFilter copy() {
    return (ShrinkingFilter) super.copy();
  }
}

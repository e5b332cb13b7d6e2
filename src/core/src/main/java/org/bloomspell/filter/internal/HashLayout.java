package org.bloomspell.filter.internal;

/** A layout that needs only one hash of a key. */
public sealed interface HashLayout extends Layout permits GrowableLayout, FuseLayout {
  boolean contains(Bits bits, long hash);

  /**
   * Answers for {@code count} hashes, which it may overwrite, into the answers from an index on.
   */
  default void containsEach(Bits bits, long[] hashes, int count, boolean[] answers, int from) {
    for (int key = 0; key < count; key++) {
      answers[from + key] = contains(bits, hashes[key]);
    }
  }

  /** Returns the cells that a lookup of this hash reads. */
  long[] positions(long hash);

  default long cell(Bits bits, long position) {
    return bits.shifted(position) & 1;
  }
}

package org.bloomspell.filter;

import java.util.Locale;

/** The ways a filter can lay out its keys. Later releases may add kinds. */
public enum FilterKind {
  /** One bit array with k positions a key. */
  CLASSIC,
  /** One array for each of the k positions, in the classic kind's total memory. */
  PARTITIONED,
  /** All of a key's bits in one 64-byte block: faster, and a little larger. */
  BLOCKED,
  /** Four-bit counters in place of bits, so that keys can be removed. */
  COUNTING,
  /** A binary fuse filter: small and fast, for keys that never change. */
  FUSE,
  /**
   * The smallest kind, for keys that never change. Under word rules it learns the words' endings,
   * and stores only their stems. The file then holds those endings as text.
   */
  COMPACT;

  /** Returns the name in lower case, as the command line spells it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.bloomspell.filter.internal;

/** The distinct hashes seen so far, in an open-addressed table. */
public final class HashPool {
  private static final int MAX_SLOTS = 1 << 30;

  private long[] slots = new long[1 << 10];
  private int size;
  private boolean hasZero;

  /** Returns whether the hash is new. */
  public boolean add(long hash) {
    boolean fresh = hash == 0 ? !hasZero : insert(slots, hash);
    hasZero |= hash == 0;
    if (fresh && hash != 0 && ++size > slots.length / 4 * 3) {
      grow();
    }
    return fresh;
  }

  public int size() {
    return hasZero ? size + 1 : size;
  }

  public boolean contains(long hash) {
    return hash == 0 ? hasZero : slots[slotOf(slots, hash)] == hash;
  }

  /** Returns the slot that has a hash, or else a free one for it. */
  private static int slotOf(long[] table, long hash) {
    int mask = table.length - 1;
    int slot = (int) hash & mask;
    while (table[slot] != 0 && table[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Returns the hashes in no fixed order, and empties the pool. */
  public long[] drain() {
    long[] hashes = new long[size()];
    int count = 0;
    for (long hash : slots) {
      if (hash != 0) {
        hashes[count++] = hash;
      }
    }
    slots = new long[4];
    size = 0;
    hasZero = false;
    return hashes;
  }

  private static boolean insert(long[] table, long hash) {
    int slot = slotOf(table, hash);
    boolean fresh = table[slot] == 0;
    table[slot] = hash;
    return fresh;
  }

  private void grow() {
    if (slots.length == MAX_SLOTS) {
      throw new IllegalArgumentException(
          "more than "
              + (size - 1)
              + " distinct keys need a classic filter with a stated capacity");
    }
    long[] larger = new long[slots.length * 2];
    for (long hash : slots) {
      if (hash != 0) {
        insert(larger, hash);
      }
    }
    slots = larger;
  }
}

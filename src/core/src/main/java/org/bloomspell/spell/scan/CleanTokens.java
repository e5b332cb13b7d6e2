package org.bloomspell.spell.scan;

/**
 * The hashes of tokens that hold no unknown word. Threads share it without locks: a write that one
 * of them loses, or sees late, only costs it the work of judging the token again.
 */
final class CleanTokens {
  private static final int MAX_SLOTS = 1 << 19;

  private volatile long[] slots = new long[1 << 6];
  private int stored;

  long[] slots() {
    return slots;
  }

  /** A hash has two slots, or two tokens that met would push each other out for ever. */
  static boolean has(long hash, long[] table) {
    int slot = slot(hash, table);
    return table[slot] == hash || table[slot ^ 1] == hash;
  }

  private static int slot(long hash, long[] table) {
    return (int) (hash >>> 40) & (table.length - 1);
  }

  /** The table starts small, since a short text is checked sooner than a large table is cleared. */
  void add(long hash) {
    long[] table = slots;
    if (table.length < MAX_SLOTS && ++stored > table.length / 4) {
      long[] larger = new long[Math.min(MAX_SLOTS, 8 * table.length)];
      for (long old : table) {
        put(old, larger);
      }
      table = larger;
      slots = larger;
    }
    put(hash, table);
  }

  private static void put(long hash, long[] table) {
    int slot = slot(hash, table);
    if (hash != 0) {
      table[table[slot] == 0 ? slot : slot ^ 1] = hash;
    }
  }
}

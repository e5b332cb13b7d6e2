package org.bloomspell.spell.internal;

/**
 * Recent known words of up to 16 ASCII characters, packed whole into two longs. Most of any text is
 * a few thousand words, and a hit here saves a string, a hash and k reads.
 */
final class KnownCache {
  private static final int SLOT_BITS = 13;
  private static final int LONGEST = 2 * Long.BYTES;

  private long[] slots = new long[0];
  private int asked;
  private long head;
  private long tail;

  boolean holds(char[] text, int start, int end) {
    head = 0;
    if (slots.length == 0) {
      // A short text is checked sooner than the table is cleared.
      slots = ++asked > 100 ? new long[2 << SLOT_BITS] : slots;
      return false;
    }
    if (end - start > LONGEST) {
      return false;
    }
    long low = 0;
    long high = 0;
    int all = 0;
    for (int i = start; i < end; i++) {
      high = (high << 8) | (low >>> 56);
      low = (low << 8) | text[i];
      all |= text[i];
    }
    if (all >= 0x80) {
      return false;
    }
    head = low;
    tail = high;
    int slot = slot();
    return slots[slot] == low && slots[slot + 1] == high;
  }

  void rememberLastAsked() {
    if (head != 0) {
      slots[slot()] = head;
      slots[slot() + 1] = tail;
    }
  }

  private int slot() {
    return 2 * (int) (((head + 31 * tail) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
  }
}

package org.bloomspell.spell.internal;

import org.bloomspell.text.WordScanner;

/**
 * Remembers where the unknown words lie in recent tokens: stretches between spaces, punctuation and
 * all. No rule looks past a space, and most of any text is a few thousand tokens, so most are
 * settled by one read of a table. A token of up to 16 Latin-1 characters is packed whole into its
 * slot, so the answer is exact.
 */
final class TokenMemo {
  private static final int LONGEST = 2 * Long.BYTES;
  private static final int FEWEST_SLOTS = 1 << 6;
  private static final int MOST_SLOTS = 1 << 16;

  /** A slot is the token's last eight characters, those before them, and its marks. */
  private static final int STRIDE = 3;

  /** Judges one token the slow way. */
  interface Judge {
    void judge(int start, int end, WordScanner.Sink unknown);
  }

  private long[] slots = new long[STRIDE * FEWEST_SLOTS];
  private int mask = FEWEST_SLOTS - 1;
  private int stored;

  // The token at which the last skip stopped.
  private int start;
  private long tail;
  private long head;
  private int slot;

  /** A bit where each unknown word starts, and above those, a bit where each ends. */
  private long marks;

  /** Passes on the unknown words of a text in order. */
  void scan(char[] text, int first, int limit, Judge judge, WordScanner.Sink unknown) {
    WordScanner.Sink marking =
        (from, to) -> marks |= (1L << (from - start)) | (1L << (Integer.SIZE + to - start));
    for (int end = skipClean(text, first, limit); end > 0; end = skipClean(text, end, limit)) {
      if (slot < 0) {
        judge.judge(start, end, unknown);
        continue;
      }
      if (slots[slot] == tail && slots[slot + 1] == head) {
        marks = slots[slot + 2];
      } else {
        marks = 0;
        judge.judge(start, end, marking);
        store();
      }
      replay(unknown);
    }
  }

  /** Returns the end of the next token that is not remembered as clean, or 0 if none is left. */
  private int skipClean(char[] text, int from, int limit) {
    long[] table = slots;
    int at = from;
    while (at < limit) {
      if (text[at] <= ' ') {
        at++;
        continue;
      }
      int first = at;
      long low = 0;
      long high = 0;
      int all = 0;
      for (char c; at < text.length && (c = text[at]) > ' '; at++) {
        high = (high << Byte.SIZE) | (low >>> (Long.SIZE - Byte.SIZE));
        low = (low << Byte.SIZE) | c;
        all |= c;
      }
      int index = all >= 0x100 || at - first > LONGEST ? -1 : slotOf(low, high);
      if (index < 0 || table[index] != low || table[index + 1] != high || table[index + 2] != 0) {
        start = first;
        tail = low;
        head = high;
        slot = index;
        return at;
      }
    }
    return 0;
  }

  private int slotOf(long low, long high) {
    long mixed = (low + 31 * high) * 0x9E3779B97F4A7C15L;
    return STRIDE * ((int) (mixed >>> 48) & mask);
  }

  /** The table starts small, since a short text is checked sooner than a large table is cleared. */
  private void store() {
    if (mask + 1 < MOST_SLOTS && ++stored > mask / 2) {
      mask = 32 * mask + 31;
      slots = new long[STRIDE * (mask + 1)];
      slot = slotOf(tail, head);
    }
    slots[slot] = tail;
    slots[slot + 1] = head;
    slots[slot + 2] = marks;
  }

  private void replay(WordScanner.Sink unknown) {
    int ends = (int) (marks >>> Integer.SIZE);
    for (int starts = (int) marks; starts != 0; starts &= starts - 1) {
      unknown.word(
          start + Integer.numberOfTrailingZeros(starts),
          start + Integer.numberOfTrailingZeros(ends));
      ends &= ends - 1;
    }
  }
}

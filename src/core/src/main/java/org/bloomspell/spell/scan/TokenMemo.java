package org.bloomspell.spell.scan;

import org.bloomspell.text.WordScanner;

/**
 * Remembers where the unknown words lie in tokens: ranges between spaces, punctuation and all. Few
 * rules look past a space, and most of any text is a few thousand tokens, so most are settled by
 * one read of a table.
 *
 * <p>An entry is one long: the high bits of a token's hash, and the places of up to two unknown
 * words. The low bits choose its slot, so two tokens are confused far more rarely than any filter
 * errs. Threads share the table without locks. A write that one loses, or sees late, only costs it
 * the work of judging the token again.
 */
final class TokenMemo {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final int BATCH = 2048;
  private static final int MAX_SLOTS = 1 << 19;

  /** A word's start in its token takes this many bits, and so does its end. */
  private static final int OFFSET_BITS = 6;

  private static final int LONGEST = (1 << OFFSET_BITS) - 1;
  private static final int PLACE_BITS = 4 * OFFSET_BITS;

  /** Judges one token the slow way. */
  interface Judge {
    /** Returns false if the answer depends on the token's neighbours. */
    boolean judge(int start, int end, WordScanner.Sink unknown);
  }

  private volatile long[] slots = new long[1 << 7];
  private int stored;

  /** Emits the unknown words of a text in order. */
  void scan(char[] text, int first, int limit, Judge judge, WordScanner.Sink unknown) {
    long[] hashes = new long[Math.min(BATCH, limit - first) / 2 + 1];
    int[] ends = new int[hashes.length];
    for (int from = first; from < limit; ) {
      int to = Math.min(limit, from + BATCH);
      while (to < text.length && text[to - 1] > ' ' && text[to] > ' ') {
        to++;
      }
      int count = dropClean(hashes, ends, cut(text, from, to, hashes, ends));
      for (int i = 0; i < count; i++) {
        int start = ends[i];
        while (start > from && text[start - 1] > ' ') {
          start--;
        }
        settle(hashes[i], start, ends[i], judge, unknown);
      }
      from = to;
    }
  }

  /**
   * Notes the hash and end of each token, and returns their number. No branch depends on a
   * character, since where a token ends is a guess that the processor mostly gets wrong.
   */
  private static int cut(char[] text, int from, int to, long[] hashes, int[] ends) {
    long multiplier = MULTIPLIER;
    long sum = 0;
    int count = 0;
    int inside = 0;
    for (int at = from; at < to; at++) {
      int c = text[at];
      int now = (' ' - c) >> 31;
      hashes[count] = sum;
      ends[count] = at;
      count -= inside & ~now;
      sum = ((sum + c) * multiplier) & now;
      inside = now;
    }
    hashes[count] = sum;
    ends[count] = to;
    return count - inside;
  }

  /** Keeps the tokens that are not remembered as clean, and returns their number. */
  private int dropClean(long[] hashes, int[] ends, int count) {
    long[] table = slots;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long hash = hashes[i];
      int slot = slotOf(hash, table);
      if (table[slot] != keyOf(hash) && table[slot ^ 1] != keyOf(hash)) {
        hashes[kept] = hash;
        ends[kept++] = ends[i];
      }
    }
    return kept;
  }

  private static long keyOf(long hash) {
    return (hash >>> PLACE_BITS << PLACE_BITS) | Long.MIN_VALUE;
  }

  private static int slotOf(long hash, long[] table) {
    return ((int) hash ^ (int) (hash >>> 40)) & (table.length - 1);
  }

  private void settle(long hash, int start, int end, Judge judge, WordScanner.Sink unknown) {
    long[] table = slots;
    int slot = slotOf(hash, table);
    // A hash has two slots, or two tokens that met would push each other out for ever.
    long entry = table[slot];
    if (entry != 0 && keyOf(entry) != keyOf(hash)) {
      slot ^= 1;
      entry = table[slot];
    }
    if (entry != 0 && keyOf(entry) == keyOf(hash)) {
      for (int places = (int) (entry ^ keyOf(hash)); places != 0; places >>>= 2 * OFFSET_BITS) {
        unknown.word(start + (places & LONGEST), start + ((places >>> OFFSET_BITS) & LONGEST));
      }
      return;
    }
    Places found = new Places(start, unknown);
    if (judge.judge(start, end, found) && found.fit) {
      table[slot] = keyOf(hash) | found.bits;
      // The table starts small, since a short text is checked sooner than a large table is cleared.
      if (table.length < MAX_SLOTS && ++stored > table.length / 4) {
        slots = new long[64 * table.length];
      }
    }
  }

  /** Passes a token's unknown words on, and packs their places. */
  private static final class Places implements WordScanner.Sink {
    private final int start;
    private final WordScanner.Sink unknown;
    private int used;
    int bits;
    boolean fit = true;

    Places(int start, WordScanner.Sink unknown) {
      this.start = start;
      this.unknown = unknown;
    }

    @Override
    public void word(int from, int to) {
      fit &= used < PLACE_BITS && to - start <= LONGEST;
      bits |= (((to - start) << OFFSET_BITS) | (from - start)) << used;
      used += 2 * OFFSET_BITS;
      unknown.word(from, to);
    }
  }
}

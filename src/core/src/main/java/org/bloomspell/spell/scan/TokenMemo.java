package org.bloomspell.spell.scan;

import org.bloomspell.text.WordScanner;

/**
 * Remembers where the unknown words lie in recent tokens: ranges between spaces, punctuation and
 * all. Few rules look past a space, and most of any text is a few thousand tokens, so most are
 * settled by one read of a table. A token is known by a 64-bit hash, which collides far more rarely
 * than any dictionary's filter.
 */
final class TokenMemo {
  /**
   * The marks cover this many characters. A longer token is remembered only if it has no findings.
   */
  private static final int LONGEST = Integer.SIZE - 1;

  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final int BATCH = 2048;
  private static final int MIN_SLOT_BITS = 5;
  private static final int MAX_SLOT_BITS = 17;

  /** Judges one token the slow way. */
  interface Judge {
    void judge(int start, int end, WordScanner.Sink unknown);
  }

  private final CleanTokens clean;

  /** The other tokens. A slot is a hash, and then its marks. */
  private long[] slots = new long[2 << MIN_SLOT_BITS];

  private int slotBits = MIN_SLOT_BITS;
  private int stored;

  /** Where the token being read starts. */
  private int start;

  /** A bit where each unknown word starts, and above those, a bit where each ends. */
  private long marks;

  private boolean forgotten;

  TokenMemo(CleanTokens clean) {
    this.clean = clean;
  }

  /** Lets a judge say that its answer depends on the neighbours of the token in hand. */
  void forgetThisToken() {
    forgotten = true;
  }

  /** Emits the unknown words of a text in order. */
  void scan(char[] text, int first, int limit, Judge judge, WordScanner.Sink unknown) {
    WordScanner.Sink marking =
        (from, to) -> {
          marks |= (1L << (from - start)) | (1L << (Integer.SIZE + to - start));
          unknown.word(from, to);
        };
    long[] hashes = new long[Math.min(BATCH, limit - first) / 2 + 1];
    int[] ends = new int[hashes.length];
    for (int from = first; from < limit; ) {
      int to = Math.min(limit, from + BATCH);
      while (to < text.length && text[to - 1] > ' ' && text[to] > ' ') {
        to++;
      }
      int count = dropClean(hashes, ends, cut(text, from, to, hashes, ends));
      for (int i = 0; i < count; i++) {
        start = ends[i];
        while (start > from && text[start - 1] > ' ') {
          start--;
        }
        settle(hashes[i], ends[i], judge, marking, unknown);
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
    long[] table = clean.slots();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      long sum = hashes[i];
      if (!CleanTokens.has(sum, table)) {
        hashes[kept] = sum;
        ends[kept++] = ends[i];
      }
    }
    return kept;
  }

  private void settle(
      long hash, int end, Judge judge, WordScanner.Sink marking, WordScanner.Sink unknown) {
    int slot = slotOf(hash);
    if (slots[slot] == hash) {
      replay(slots[slot + 1], unknown);
    } else if (!CleanTokens.has(hash, clean.slots())) {
      // Asked again, since an earlier token of this batch may have been the same.
      marks = 0;
      forgotten = false;
      judge.judge(start, end, marking);
      if (forgotten) {
        return;
      }
      if (marks == 0) {
        clean.add(hash);
      } else if (end - start <= LONGEST) {
        store(hash);
      }
    }
  }

  private int slotOf(long token) {
    int slot = 2 * (int) (token >>> (Long.SIZE - slotBits));
    return slots[slot] == token || slots[slot] == 0 ? slot : slot ^ 2;
  }

  private void store(long hash) {
    if (slotBits < MAX_SLOT_BITS && ++stored > (1 << slotBits) / 4) {
      long[] old = slots;
      slotBits += 3;
      slots = new long[2 << slotBits];
      for (int slot = 0; slot < old.length; slot += 2) {
        put(old[slot], old[slot + 1]);
      }
    }
    put(hash, marks);
  }

  private void put(long token, long itsMarks) {
    if (token != 0) {
      int slot = slotOf(token);
      slots[slot] = token;
      slots[slot + 1] = itsMarks;
    }
  }

  private void replay(long remembered, WordScanner.Sink unknown) {
    int ends = (int) (remembered >>> Integer.SIZE);
    for (int starts = (int) remembered; starts != 0; starts &= starts - 1) {
      unknown.word(
          start + Integer.numberOfTrailingZeros(starts),
          start + Integer.numberOfTrailingZeros(ends));
      ends &= ends - 1;
    }
  }
}

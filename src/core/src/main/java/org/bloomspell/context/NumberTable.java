package org.bloomspell.context;

import java.nio.ByteBuffer;
import java.util.List;
import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.BufferBits;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.Ribbon;

/**
 * A small number for each of many keys, in the compact filter's retrieval structure. The keys are
 * not stored, so an absent key gets some number too, with a chance of {@code limit / 2^width}.
 */
public final class NumberTable {
  public static final int ABSENT = Ribbon.ABSENT;
  private static final KeyHasher HASHER = new KeyHasher(0);

  private final int limit;
  private final Ribbon ribbon;
  private final Ribbon.Lookup numbers;

  /**
   * Reads the table that starts at a word of some bits.
   *
   * @throws IllegalArgumentException if it is unsound
   */
  public NumberTable(Bits bits, long firstWord) {

    BitReader in = new BitReader(bits, bits.wordCount() * Long.SIZE, firstWord);
    int width = in.readNumber(Ribbon.MAX_WIDTH);
    limit = in.readNumber(Integer.MAX_VALUE);
    int[] sizes = Ribbon.readSizes(in);
    ribbon = new Ribbon(width, 0, sizes, Bits.wordsFor(in.position()));
    BitReader.check(width > 0 && ribbon.endWord() <= bits.wordCount());
    numbers = ribbon.lookup(bits);
  }

  /** Reads a file that is one table. */
  public static NumberTable read(byte[] file) {
    return new NumberTable(new BufferBits(List.of(ByteBuffer.wrap(file))).onHeap(), 0);
  }

  /** Returns the key of a word. */
  public static long hash(String word) {
    return HASHER.hash(word);
  }

  /** Returns the key of some words and one more, without hashing their letters again. */
  public static long join(long words, long next) {
    return Long.rotateLeft(words * 0x9E3779B97F4A7C15L, Integer.SIZE) + next;
  }

  /** Returns a key's number, or {@link #ABSENT}. */
  public int get(long key) {
    return numbers.get(key, limit);
  }

  int limit() {
    return limit;
  }

  long endWord() {
    return ribbon.endWord();
  }
}

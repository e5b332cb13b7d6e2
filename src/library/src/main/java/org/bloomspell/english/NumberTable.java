package org.bloomspell.english;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.HeapBits;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.Ribbon;
import org.bloomspell.io.Resources;

/**
 * A small number for each of many keys, in the compact filter's retrieval structure. The keys are
 * not stored, so an absent key gets some number too, with a chance of {@code limit / 2^width}.
 *
 * <p>Its file holds the width, the limit and a ribbon, in little-endian words. It is read only from
 * our own jar, which has a checksum for it. {@code TableWriter} makes it.
 */
public final class NumberTable {
  public static final int ABSENT = Ribbon.ABSENT;
  private static final KeyHasher HASHER = new KeyHasher(0);

  private final HeapBits bits;
  private final int limit;
  private final Ribbon ribbon;

  /** Loads a table that ships beside a class. */
  public NumberTable(Class<?> owner, String name) {
    LongBuffer words =
        ByteBuffer.wrap(Resources.bytes(owner, name)).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    long size = (long) words.remaining() * Long.SIZE;
    bits = Bits.allocate(size);
    bits.fill(0, words);
    BitReader in = new BitReader(bits, size);
    int width = in.readNumber(Ribbon.MAX_WIDTH);
    limit = in.readNumber(Integer.MAX_VALUE);
    int[] sizes = Ribbon.readSizes(in);
    ribbon = new Ribbon(width, 0, sizes, Bits.wordsFor(in.position()));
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
    return ribbon.get(bits, key, limit);
  }
}

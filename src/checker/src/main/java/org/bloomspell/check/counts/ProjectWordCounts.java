package org.bloomspell.check.counts;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.bloomspell.check.tokens.Tokens;

/**
 * How often a project uses each word, and which words follow each other. The counts are kept in
 * count-min sketches, so their memory does not depend on the words. They are plain sums, so they do
 * not depend on the order of the files, and a file can be taken out again.
 */
public final class ProjectWordCounts {
  private static final int ROWS = 3;

  /** A word with this many uses counts as the project's own term. */
  private static final int OFTEN = 4;

  private final int rowBits;
  private final int[] uses;
  private final char[] files;

  /** A bit for each counter of the first row that may not be zero. */
  private final long[] seen;

  /** Two neighbouring counters for each pair of words. One that overflows only hides that pair. */
  private final byte[] pairs;

  /** Makes empty counts, sized for a number of bytes of text. */
  ProjectWordCounts(long bytes) {
    int scale = scaleFor(bytes);
    rowBits = Math.min(19, scale - 1);
    uses = new int[ROWS << rowBits];
    files = new char[ROWS << rowBits];
    seen = new long[1 << (rowBits - 6)];
    pairs = new byte[1 << (scale + 1)];
  }

  /** Counts of the same scale have the same layout. */
  static int scaleFor(long bytes) {
    return Math.max(15, Math.min(22, Long.SIZE - Long.numberOfLeadingZeros(bytes / 2)));
  }

  /** Adds a file's words with a sign of 1, or takes them out with −1. */
  synchronized void add(FileCounts file, int sign) {
    for (int word = 0; word < file.words().length; word++) {
      int first = cell(file.words()[word], 0);
      seen[first >>> 6] |= 1L << first;
      for (int row = 0; row < ROWS; row++) {
        int cell = cell(file.words()[word], row);
        uses[cell] += sign * file.uses()[word];
        files[cell] = (char) (files[cell] + sign);
      }
    }
    for (int pair : file.pairs()) {
      int cell = firstCell(pair);
      pairs[cell] = (byte) (pairs[cell] + sign);
      cell = secondCell(pair);
      pairs[cell] = (byte) (pairs[cell] + sign);
    }
  }

  public boolean hasPair(long first, long second) {
    int pair = FileCounts.pair(first, second);
    return pairs[firstCell(pair)] != 0 && pairs[secondCell(pair)] != 0;
  }

  /** Counts the neighbours of a token that the project has on that side of some word. */
  public int pairsAround(Tokens tokens, int token, long word) {
    return (hasPair(tokens.hashAt(token - 1), word) ? 1 : 0)
        + (hasPair(word, tokens.hashAt(token + 1)) ? 1 : 0);
  }

  private int firstCell(int pair) {
    return (pair >>> 6) & (pairs.length - 1);
  }

  private int secondCell(int pair) {
    return firstCell(pair) ^ ((pair & 63) | 1);
  }

  private int cell(long hash, int row) {
    return (row << rowBits) + ((int) (hash >>> (21 * row)) & ((1 << rowBits) - 1));
  }

  /**
   * Most strings that are asked about are no word, and a small table says so without a cache miss.
   */
  public int uses(long hash) {
    int cell = cell(hash, 0);
    if ((seen[cell >>> 6] & (1L << cell)) == 0) {
      return 0;
    }
    int first = uses[cell];
    return Math.min(first, Math.min(uses[cell(hash, 1)], uses[cell(hash, 2)]));
  }

  /** Returns how many files have a word. */
  public int files(long hash) {
    return Math.min(files[cell(hash, 0)], Math.min(files[cell(hash, 1)], files[cell(hash, 2)]));
  }

  public boolean isOwn(String word) {
    return uses(Tokens.hash(word)) >= OFTEN;
  }

  /** Returns whether a word is a term of the project: used often, and twice in some one file. */
  public boolean isTerm(long hash) {
    return uses(hash) >= OFTEN && hasPair(hash, FileCounts.REPEATED);
  }

  int bytes() {
    return Integer.BYTES * uses.length + Character.BYTES * files.length + pairs.length;
  }

  void writeTo(ByteBuffer out) {
    out.asIntBuffer().put(uses);
    out.position(out.position() + Integer.BYTES * uses.length).asCharBuffer().put(files);
    out.position(out.position() + Character.BYTES * files.length).put(pairs);
  }

  void readFrom(ByteBuffer in) {
    Arrays.fill(seen, -1);
    in.asIntBuffer().get(uses);
    in.position(in.position() + Integer.BYTES * uses.length).asCharBuffer().get(files);
    in.position(in.position() + Character.BYTES * files.length).get(pairs);
  }
}

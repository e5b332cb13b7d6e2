package org.bloomspell.filter.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each stored hash the number of its class, in a prefix code. The first bits of every code
 * are in one ribbon, the next bits of the longer codes in a second, and so on. Most values are no
 * code at all, which is how a hash that was never stored is rejected.
 */
public final class ClassCodes {
  public static final int NO_CLASS = -1;
  private static final int MAX_LEVELS = 8;

  /** Gives the class of a key's first {@code length} bytes, or {@link #NO_CLASS}. */
  public interface Lookup {
    int classOf(byte[] key, int length);
  }

  final Ribbon[] levels;

  /** The classes whose codes end at each level. They take that level's lowest values. */
  final int[] counts;

  /** The values at each level that are a code, or the start of a longer one. */
  final int[] used;

  /** Reads the sizes of the ribbons, which begin at the next whole word. */
  public ClassCodes(BitReader in, int classCount) {
    int depth = in.readNumber(MAX_LEVELS);
    int[] widths = new int[depth];
    int[][] sizes = new int[depth][];
    counts = new int[depth];
    int left = classCount;
    for (int level = 0; level < depth; level++) {
      widths[level] = 1 + in.readNumber(Ribbon.MAX_WIDTH - 1);
      counts[level] = in.readNumber(left);
      sizes[level] = Ribbon.readSizes(in);
      left -= counts[level];
    }
    BitReader.check(depth > 0 && left == 0);
    levels = new Ribbon[depth];
    for (int level = 0; level < depth; level++) {
      levels[level] =
          new Ribbon(
              widths[level],
              level,
              sizes[level],
              level == 0 ? Bits.wordsFor(in.position()) : levels[level - 1].endWord());
    }
    used = counts.clone();
    for (int level = depth - 1; level > 0; level--) {
      used[level - 1] += (int) ((used[level] + (1L << widths[level]) - 1) >>> widths[level]);
    }
  }

  /**
   * Writes the sizes and the ribbons.
   *
   * @param lengths the bits of each class's code, in rising order
   * @param hashes distinct, in rising order
   * @param classes the class of each hash
   */
  public static void write(int[] lengths, long[] hashes, int[] classes, BitWriter out) {
    List<Integer> ends = new ArrayList<>(List.of(0));
    for (int length : lengths) {
      while (ends.get(ends.size() - 1) < length) {
        ends.add(Math.min(length, ends.get(ends.size() - 1) + Ribbon.MAX_WIDTH));
      }
    }
    int depth = ends.size() - 1;
    int[] firstClass =
        IntStream.rangeClosed(0, depth)
            .map(
                level ->
                    (int)
                        Arrays.stream(lengths).filter(length -> length <= ends.get(level)).count())
            .toArray();
    // From the last level back, each class's value loses the bits that the level holds.
    long[] values = new long[lengths.length];
    RibbonBuilder[] ribbons = new RibbonBuilder[depth];
    for (int level = depth - 1; level >= 0; level--) {
      int first = firstClass[level];
      int next = firstClass[level + 1];
      int width = ends.get(level + 1) - ends.get(level);
      int[] digits = new int[lengths.length];
      for (int number = first; number < lengths.length; number++) {
        long value = number < next ? number - first : next - first + values[number];
        digits[number] = (int) (value & ((1L << width) - 1));
        values[number] = value >>> width;
      }
      int[] held = IntStream.range(0, hashes.length).filter(i -> classes[i] >= first).toArray();
      ribbons[level] =
          new RibbonBuilder(
              width,
              level,
              Arrays.stream(held).mapToLong(i -> hashes[i]).toArray(),
              Arrays.stream(held).map(i -> digits[classes[i]]).toArray());
    }
    out.writeNumber(depth);
    for (int level = 0; level < depth; level++) {
      out.writeNumber(ends.get(level + 1) - ends.get(level) - 1);
      out.writeNumber(firstClass[level + 1] - firstClass[level]);
      ribbons[level].writeSizes(out);
    }
    for (RibbonBuilder ribbon : ribbons) {
      ribbon.write(out);
    }
  }

  public long endWord() {
    return levels[levels.length - 1].endWord();
  }

  /** Returns the bits of each class's code. */
  int[] lengths() {
    IntStream.Builder lengths = IntStream.builder();
    for (int level = 0, length = 0; level < levels.length; level++) {
      length += levels[level].width();
      for (int i = 0; i < counts[level]; i++) {
        lengths.add(length);
      }
    }
    return lengths.build().toArray();
  }

  /**
   * Joins the codes to their bits. The JavaScript build replaces this method, to do without longs.
   */
  public Lookup lookup(Bits bits, KeyHasher hasher) {
    return (key, length) -> classOf(bits, hasher.hash(key, length));
  }

  private int classOf(Bits bits, long hash) {
    int value = 0;
    int first = 0;
    for (int level = 0; level < levels.length; level++) {
      int width = levels[level].width();
      int digit = levels[level].get(bits, hash, used[level]);
      // Only the start of a code gets this far, so the shift cannot overflow.
      value = (value << width) + digit;
      if (digit == Ribbon.ABSENT || value >= used[level]) {
        return NO_CLASS;
      }
      if (value < counts[level]) {
        return first + value;
      }
      value -= counts[level];
      first += counts[level];
    }
    return NO_CLASS;
  }
}

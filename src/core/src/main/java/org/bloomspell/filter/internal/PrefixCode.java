package org.bloomspell.filter.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.bloomspell.filter.endings.IntTable;

/** A canonical Huffman code for some numbers. If there is only one, it takes no bits. */
public final class PrefixCode {
  private static final int LONGEST = 30;
  private static final int QUICK_BITS = 11;
  private static final int LENGTH_BITS = 5;

  /** The symbols in rising order, and each one's length and bits as they are written. */
  private final int[] symbols;

  private final int[] lengths;
  private final int[] codes;

  /** The symbols in the order of their codes, and how many have each length. */
  private final int[] inOrder;

  private final int[] counts = new int[LONGEST + 1];

  /** For each value of the next few bits, a short code's symbol plus one, and its length. */
  private final int[] quick = new int[1 << QUICK_BITS];

  private PrefixCode(int[] symbols, int[] lengths) {
    this.symbols = symbols;
    this.lengths = lengths;
    for (int length : lengths) {
      counts[length]++;
    }
    int[] nextCode = new int[LONGEST + 1];
    int[] nextPlace = new int[LONGEST + 1];
    for (int length = 0, code = 0, place = 0; length <= LONGEST; length++) {
      nextCode[length] = code;
      nextPlace[length] = place;
      BitReader.check(counts[length] <= (1 << length) - code);
      code = 2 * (code + counts[length]);
      place += counts[length];
    }
    codes = new int[symbols.length];
    inOrder = new int[symbols.length];
    for (int i = 0; i < symbols.length; i++) {
      int length = lengths[i];
      inOrder[nextPlace[length]++] = symbols[i];
      codes[i] = length == 0 ? 0 : Integer.reverse(nextCode[length]++) >>> (Integer.SIZE - length);
      for (int bits = codes[i]; length <= QUICK_BITS && bits < quick.length; bits += 1 << length) {
        quick[bits] = ((symbols[i] + 1) << LENGTH_BITS) | length;
      }
    }
  }

  /** Makes the best code for some numbers, each below 2^24, and writes its table. */
  public static PrefixCode write(IntStream numbers, BitWriter out) {
    IntTable uses = new IntTable();
    IntStream.Builder distinct = IntStream.builder();
    numbers.forEach(
        number -> {
          if (uses.add(number, 1) == 1) {
            distinct.add(number);
          }
        });
    int[] symbols = distinct.build().sorted().toArray();
    int[] lengths = depths(symbols, uses, 0);
    for (int evened = 1; Arrays.stream(lengths).anyMatch(length -> length > LONGEST); evened++) {
      lengths = depths(symbols, uses, evened);
    }
    out.writeNumber(symbols.length);
    for (int i = 0, next = 0; i < symbols.length; next = symbols[i++] + 1) {
      out.writeNumber(symbols[i] - next);
      out.writeNumber(lengths[i]);
    }
    return new PrefixCode(symbols, lengths);
  }

  /**
   * Returns the depths in Huffman's tree, after halving the differences between weights so often.
   */
  private static int[] depths(int[] symbols, IntTable uses, int evened) {
    long[] weights = new long[2 * symbols.length];
    int[] parents = new int[weights.length];
    PriorityQueue<Integer> lightest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(node -> weights[node]).thenComparing(node -> node));
    int nodes = 0;
    for (; nodes < symbols.length; nodes++) {
      weights[nodes] = Math.max(1, uses.get(symbols[nodes]) >> evened);
      lightest.add(nodes);
    }
    for (; lightest.size() > 1; nodes++) {
      for (int child : List.of(lightest.remove(), lightest.remove())) {
        weights[nodes] += weights[child];
        parents[child] = nodes;
      }
      lightest.add(nodes);
    }
    int[] depths = new int[nodes];
    for (int node = nodes - 2; node >= 0; node--) {
      depths[node] = depths[parents[node]] + 1;
    }
    return Arrays.copyOf(depths, symbols.length);
  }

  /** Reads the table of a code whose numbers are below a limit. */
  public static PrefixCode read(BitReader in, int limit) {
    int[] symbols = new int[in.readNumber(limit)];
    int[] lengths = new int[symbols.length];
    for (int i = 0, next = 0; i < symbols.length; next = symbols[i++] + 1) {
      symbols[i] = next + in.readNumber(limit - 1 - next);
      lengths[i] = in.readNumber(LONGEST);
    }
    return new PrefixCode(symbols, lengths);
  }

  public void encode(int symbol, BitWriter out) {
    int index = Arrays.binarySearch(symbols, symbol);
    out.write(codes[index], lengths[index]);
  }

  public int decode(BitReader in) {
    int bits = in.peek();
    int entry = quick[bits & (quick.length - 1)];
    if (entry == 0) {
      return decodeLong(bits, in);
    }
    in.skip(entry & ((1 << LENGTH_BITS) - 1));
    return (entry >>> LENGTH_BITS) - 1;
  }

  private int decodeLong(int bits, BitReader in) {
    int rank = 0;
    int place = 0;
    for (int length = 1; ; length++) {
      BitReader.check(length <= LONGEST);
      rank = 2 * rank + ((bits >>> (length - 1)) & 1);
      if (rank < counts[length]) {
        in.skip(length);
        return inOrder[place + rank];
      }
      rank -= counts[length];
      place += counts[length];
    }
  }
}

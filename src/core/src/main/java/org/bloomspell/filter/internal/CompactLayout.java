package org.bloomspell.filter.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bloomspell.filter.endings.EndingTable;
import org.bloomspell.filter.endings.IntTable;
import org.bloomspell.filter.endings.Paradigms;
import org.bloomspell.filter.endings.SuffixTrie;

/**
 * A table of endings and their classes, and ribbons that give each stem the code of its class. A
 * key is present if it is some stem with an ending of that stem's class. docs/file-format.md has
 * the bits.
 */
public final class CompactLayout implements Layout {

  /** One way to cut a key, and what the filter says about it. */
  public record Split(int stemLength, int classNumber, boolean fits) {}

  private final long size;
  private final ClassCodes.Lookup stems;
  private final EndingTable table;
  private final SuffixTrie suffixes;
  private final ClassCodes codes;

  /** The ending at each node of the trie, plus one. */
  private final int[] endingAt;

  private final IntTable members = new IntTable();

  CompactLayout(Shape shape, Bits bits) {

    size = shape.bits();

    BitReader in = new BitReader(bits, size);
    List<byte[]> endings = readEndings(in);
    List<int[]> classes = new ArrayList<>();
    for (int left = in.readNumber(EndingTable.MAX_CLASSES); left > 0; left--) {
      classes.add(readClass(in, endings.size(), classes.size()));
    }
    codes = new ClassCodes(in, classes.size());
    BitReader.check(codes.endWord() == bits.wordCount());
    stems = codes.lookup(bits, new KeyHasher(shape.seed()));
    table = new EndingTable(endings, classes);
    suffixes = table.suffixes();
    endingAt = new int[suffixes.size()];
    for (int ending = 0; ending < endings.size(); ending++) {
      endingAt[table.node(ending)] = ending + 1;
    }
  }

  private static List<byte[]> readEndings(BitReader in) {
    List<byte[]> endings = new ArrayList<>();
    byte[] previous = {};
    for (int left = in.readNumber(EndingTable.MAX_ENDINGS); left > 0; left--) {
      int shared = in.readNumber(previous.length);
      byte[] ending =
          Arrays.copyOf(previous, shared + in.readNumber(Paradigms.LONGEST_ENDING - shared));
      for (int i = shared; i < ending.length; i++) {
        ending[i] = (byte) in.read(Byte.SIZE);
      }
      boolean later =
          shared < ending.length
              && (shared == previous.length || (ending[shared] & 0xFF) > (previous[shared] & 0xFF));
      BitReader.check(later || endings.isEmpty());
      endings.add(ending);
      previous = ending;
    }
    return endings;
  }

  private int[] readClass(BitReader in, int endingCount, int number) {
    int[] endings = new int[in.readNumber(endingCount)];
    for (int i = 0, next = 0; i < endings.length; next = endings[i++] + 1) {
      endings[i] = next + in.readNumber(endingCount - 1 - next);
      members.add(member(number, endings[i]), 1);
    }
    BitReader.check(members.size() <= EndingTable.MAX_MEMBERS);
    return endings;
  }

  /** Writes what the constructor reads before the codes. */
  static void write(EndingTable table, BitWriter out) {
    out.writeNumber(table.endings().size());
    byte[] previous = {};
    for (byte[] ending : table.endings()) {
      int shared = Math.max(0, Arrays.mismatch(previous, ending));
      out.writeNumber(shared);
      out.writeNumber(ending.length - shared);
      for (int i = shared; i < ending.length; i++) {
        out.write(ending[i] & 0xFF, Byte.SIZE);
      }
      previous = ending;
    }
    out.writeNumber(table.classes().size());
    for (int[] endings : table.classes()) {
      out.writeNumber(endings.length);
      for (int i = 0, next = 0; i < endings.length; next = endings[i++] + 1) {
        out.writeNumber(endings[i] - next);
      }
    }
  }

  private static int member(int classNumber, int ending) {
    return classNumber * EndingTable.MAX_ENDINGS + ending;
  }

  /** Tries the shortest ending first, since a stem is most often followed by little or nothing. */
  boolean contains(byte[] key) {
    int node = SuffixTrie.ROOT;
    int length = key.length;
    do {
      if (endingAt[node] != 0 && fits(stems.classOf(key, length), node)) {
        return true;
      }
      node = length == 0 ? SuffixTrie.ROOT : suffixes.child(node, key[--length]);
    } while (node != SuffixTrie.ROOT);
    return false;
  }

  private boolean fits(int classNumber, int node) {
    return classNumber != ClassCodes.NO_CLASS
        && members.get(member(classNumber, endingAt[node] - 1)) != 0;
  }

  /** Returns every split that a lookup may try. */
  public List<Split> splits(byte[] key) {
    List<Split> splits = new ArrayList<>();
    int node = SuffixTrie.ROOT;
    int length = key.length;
    do {
      if (endingAt[node] != 0) {
        int classNumber = stems.classOf(key, length);
        splits.add(new Split(length, classNumber, fits(classNumber, node)));
      }
      node = length == 0 ? SuffixTrie.ROOT : suffixes.child(node, key[--length]);
    } while (node != SuffixTrie.ROOT);
    return splits;
  }

  public EndingTable table() {
    return table;
  }

  @Override
  public long cells() {
    return size;
  }

  /** Returns the rate of the worst key. Most keys have fewer endings, and a lower rate. */
  @Override
  public double expectedEpsilon(Bits payload) {
    return Math.min(1, table.worstRate(codes.lengths()));
  }
}

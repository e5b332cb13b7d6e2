package org.bloomspell.context;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.bloomspell.filter.internal.BitReader;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.suggest.Difference;

/**
 * The terms that completion may offer, in the order of their keys, and those that follow each. Term
 * 0 is empty, and stands for the start and the end of a line. docs/file-format.md lays it out.
 * Thread-safe.
 */
public final class Followers {
  public static final int EDGE = 0;
  public static final int LONGEST_TERM = 64;

  private static final int CLASSES_A_NAT = 3;
  private static final int HIGHEST_CLASS = 120;

  private final String[] terms;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final String[] keys;
  private final float[] counts;
  private final long[] hashes;

  /** For each term, where its followers start in the next two arrays. */
  private final int[] starts;

  private int[] followers = new int[1 << 4];
  private float[] pairCounts = new float[followers.length];
  private final float[] totals;
  private int pairs;
  private int filled;
  private double total;
  private boolean hasSingles;

  /** Starts one, whose terms and then pairs are added in order. */
  public Followers(int size) {
    terms = new String[size];
    keys = new String[size];
    counts = new float[size];
    hashes = new long[size];
    totals = new float[size];
    starts = new int[size + 1];
  }

  /** Adds the next term. Its followers come next, in order. */
  public void addTerm(String term, double count) {
    terms[filled] = term;
    numbers.put(term, filled);
    keys[filled] = Terms.keysOf(term);
    counts[filled] = (float) count;
    hashes[filled] = NumberTable.hash(term);
    hasSingles |= filled != EDGE && count <= 1;
    total += count;
    starts[++filled] = pairs;
  }

  public void addFollower(int term, double count) {
    if (pairs == followers.length) {
      followers = Arrays.copyOf(followers, 2 * pairs);
      pairCounts = Arrays.copyOf(pairCounts, 2 * pairs);
    }
    followers[pairs] = term;
    pairCounts[pairs++] = (float) count;
    totals[filled - 1] += (float) count;
    starts[filled] = pairs;
  }

  /**
   * Reads one.
   *
   * @throws IllegalArgumentException if it is unsound
   */
  static Followers read(BitReader in, long bits) {
    int size = in.readNumber((int) Math.min(Integer.MAX_VALUE - 1, bits));
    BitReader.check(size > 0);
    Followers all = new Followers(size);
    StringBuilder term = new StringBuilder();
    for (int each = 0; each < size; each++) {
      term.setLength(in.readNumber(term.length()));
      for (int left = in.readNumber(LONGEST_TERM - term.length()); left > 0; left--) {
        term.append((char) in.read(in.read(1) == 0 ? Byte.SIZE - 1 : Character.SIZE));
      }
      all.addTerm(term.toString(), readCount(in));
      int many = in.readNumber(size);
      int low = lowBits(size, many);
      for (int next = 0; many > 0; many--) {
        next += (in.readNumber(size >> low) << low) | in.read(low);
        BitReader.check(next >= 0 && next < size);
        all.addFollower(next++, readCount(in));
      }
    }
    return all;
  }

  private static double readCount(BitReader in) {
    return Math.exp((double) in.readNumber(HIGHEST_CLASS) / CLASSES_A_NAT);
  }

  private static int lowBits(int size, int many) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Math.max(1, size / (2 * many + 1)));
  }

  public void write(BitWriter out) {
    out.align();
    out.writeNumber(size());
    for (int each = 0; each < size(); each++) {
      int shared = each == 0 ? 0 : Difference.of(terms[each - 1], terms[each]).head();
      out.writeNumber(shared);
      out.writeNumber(terms[each].length() - shared);
      for (char c : terms[each].substring(shared).toCharArray()) {
        out.write(c < 0x80 ? 0 : 1, 1);
        out.write(c, c < 0x80 ? Byte.SIZE - 1 : Character.SIZE);
      }
      writeCount(counts[each], out);
      out.writeNumber(starts[each + 1] - starts[each]);
      int low = lowBits(size(), starts[each + 1] - starts[each]);
      for (int pair = starts[each], next = 0;
          pair < starts[each + 1];
          next = followers[pair++] + 1) {
        out.writeNumber((followers[pair] - next) >> low);
        out.write((followers[pair] - next) & ((1 << low) - 1), low);
        writeCount(pairCounts[pair], out);
      }
    }
  }

  private static void writeCount(double count, BitWriter out) {
    out.writeNumber(
        (int)
            Math.min(
                HIGHEST_CLASS, Math.round(CLASSES_A_NAT * StrictMath.log(Math.max(1, count)))));
  }

  /** Returns the same without some terms. */
  Followers without(Set<String> removed) {
    int[] renumbered = new int[size()];
    int kept = 0;
    for (int each = 0; each < size(); each++) {
      renumbered[each] = each != EDGE && removed.contains(terms[each]) ? -1 : kept++;
    }
    Followers rest = new Followers(kept);
    for (int each = 0; each < size(); each++) {
      if (renumbered[each] >= 0) {
        rest.addTerm(terms[each], counts[each]);
        for (int pair = starts[each]; pair < starts[each + 1]; pair++) {
          if (renumbered[followers[pair]] >= 0) {
            rest.addFollower(renumbered[followers[pair]], pairCounts[pair]);
          }
        }
      }
    }
    return rest;
  }

  public int size() {
    return terms.length;
  }

  public String term(int number) {
    return terms[number];
  }

  public long hash(int term) {
    return hashes[term];
  }

  /** Returns whether it was learned from a catalogue. Only that keeps the terms that occur once. */
  public boolean isCatalogue() {
    return hasSingles;
  }

  /** Returns the first term whose keys are not before some keys. */
  public int firstFrom(String typed) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (keys[middle].compareTo(typed) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the number of a term, or −1. */
  public int find(String term) {
    return numbers.getOrDefault(term, -1);
  }

  /** Returns a term's share of all text. */
  public double share(int term) {
    return counts[term] / total;
  }

  /** Returns the share of all text that one use of a term is. */
  public double shareOfOne() {
    return 1 / total;
  }

  /** Returns the number of the first pair of a term whose follower is not before another. */
  public int firstPair(int term, int follower) {
    int found = Arrays.binarySearch(followers, starts[term], starts[term + 1], follower);
    return found < 0 ? -found - 1 : found;
  }

  /** Returns each term's count, and not a copy. */
  public float[] counts() {
    return counts;
  }

  /** Returns each pair's count, and not a copy. */
  public float[] pairCounts() {
    return pairCounts;
  }

  public int follower(int pair) {
    return followers[pair];
  }

  /** Returns the share of a term's uses that a pair of it has. */
  public double shareOfPair(int term, int pair) {
    return pairCounts[pair] / Math.max(totals[term], counts[term]);
  }

  /** Returns the share of a term's uses in which another follows it. */
  public double shareAfter(int term, int follower) {
    int pair = firstPair(term, follower);
    return pair < starts[term + 1] && followers[pair] == follower ? shareOfPair(term, pair) : 0;
  }
}

package org.bloomspell.suggest;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Builds a graph from entries in ascending order, storing each distinct set of endings once. */
final class Minimizer {
  /**
   * The arcs of the nodes along the last entry, which may still grow, and where each node starts.
   */
  private long[] open = new long[256];

  private final int[] starts = new int[Entry.LONGEST + 1];
  private int top;
  private final char[] previous = new char[Entry.LONGEST];
  private int previousLength;

  private long[] arcs = new long[1024];
  private int arcCount;

  /** A hash table of the finished nodes. */
  private int[] nodes = new int[1024];

  private int nodeCount;

  private byte[] rarities = new byte[1024];
  private int entryCount;

  /**
   * Adds the start of an array, and returns whether it is new. A repeat keeps the more common
   * class.
   */
  boolean add(char[] entry, int length, int rarity) {
    int shared = 0;
    while (shared < length && shared < previousLength && entry[shared] == previous[shared]) {
      shared++;
    }
    if (shared == length) {
      rarities[entryCount - 1] = (byte) Math.min(rarities[entryCount - 1], rarity);
      return false;
    }
    closeBeyond(shared);
    open = top + length > open.length ? Arrays.copyOf(open, 2 * open.length) : open;
    for (int depth = shared; depth < length; depth++) {
      starts[depth] = depth > shared ? top : starts[depth];
      open[top++] = WordGraph.arc(entry[depth], WordGraph.LEAF, false);
      previous[depth] = entry[depth];
    }
    previousLength = length;
    rarities = entryCount == rarities.length ? Arrays.copyOf(rarities, 2 * entryCount) : rarities;
    rarities[entryCount++] = (byte) rarity;
    return true;
  }

  WordGraph finish(IntUnaryOperator rarityOfEntry) {
    closeBeyond(0);
    int root = top == 0 ? WordGraph.LEAF : close(0);
    byte[] classes = new byte[entryCount];
    for (int i = 0; i < entryCount; i++) {
      classes[i] = (byte) rarityOfEntry.applyAsInt(i);
    }
    return new WordGraph(WordGraph.unpack(Arrays.copyOf(arcs, arcCount)), root, classes);
  }

  WordGraph finish() {
    return finish(entry -> rarities[entry]);
  }

  private void closeBeyond(int depth) {
    for (int at = previousLength - 1; at > depth; at--) {
      int node = close(starts[at]);
      open[top - 1] |= WordGraph.arc('\0', node, false);
    }
  }

  /** Takes the last open node off the stack, and returns its number or its twin's. */
  private int close(int start) {
    open[top - 1] |= WordGraph.arc('\0', 0, true);
    int length = top - start;
    top = start;
    int slot = slot(open, start);
    if (nodes[slot] != 0) {
      return nodes[slot];
    }
    arcs = arcCount + length > arcs.length ? Arrays.copyOf(arcs, 2 * (arcCount + length)) : arcs;
    System.arraycopy(open, start, arcs, arcCount, length);
    int node = arcCount + 1;
    arcCount += length;
    nodes[slot] = node;
    if (2 * ++nodeCount > nodes.length) {
      int[] old = nodes;
      nodes = new int[4 * old.length];
      for (int kept : old) {
        if (kept != 0) {
          nodes[slot(arcs, kept - 1)] = kept;
        }
      }
    }
    return node;
  }

  /** Returns the slot of the node that has the same arcs, or else a free one. */
  private int slot(long[] source, int start) {
    long hash = 0;
    int end = start;
    do {
      hash = (hash + source[end]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    } while (!WordGraph.endsNode(source[end++]));
    int slot = (int) hash & (nodes.length - 1);
    while (nodes[slot] != 0 && !matches(nodes[slot] - 1, source, start, end)) {
      slot = (slot + 1) & (nodes.length - 1);
    }
    return slot;
  }

  private boolean matches(int first, long[] source, int start, int end) {
    int at = 0;
    while (start + at < end && arcs[first + at] == source[start + at]) {
      at++;
    }
    return start + at == end;
  }
}

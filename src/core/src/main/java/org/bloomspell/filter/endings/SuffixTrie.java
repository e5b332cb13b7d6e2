package org.bloomspell.filter.endings;

import java.util.Arrays;

/**
 * Strings of bytes, read from their last byte to their first. A node's parent has a lower number.
 */
public final class SuffixTrie {
  public static final int ROOT = 0;

  private final IntTable children = new IntTable();
  private int[] edges = new int[16];
  private byte[] lengths = new byte[16];
  private int size = 1;

  /** Returns the suffix that is one byte longer, or the root if there is none. */
  public int child(int node, byte before) {
    return children.get(edge(node, before));
  }

  static int edge(int node, byte before) {
    return (node << Byte.SIZE) | (before & 0xFF);
  }

  /** Returns a suffix's node, and adds it if it is new. */
  public int add(byte[] suffix) {
    int node = ROOT;
    for (int i = suffix.length - 1; i >= 0; i--) {
      node = add(node, suffix[i]);
    }
    return node;
  }

  int add(int node, byte before) {
    int child = child(node, before);
    if (child != ROOT) {
      return child;
    }
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, 2 * size);
      lengths = Arrays.copyOf(lengths, 2 * size);
    }
    edges[size] = edge(node, before);
    lengths[size] = (byte) (lengths[node] + 1);
    return children.add(edge(node, before), size++);
  }

  public int size() {
    return size;
  }

  public int parent(int node) {
    return edges[node] >>> Byte.SIZE;
  }

  public int length(int node) {
    return lengths[node];
  }

  byte[] bytes(int node) {
    byte[] suffix = new byte[length(node)];
    int at = node;
    for (int i = 0; i < suffix.length; i++, at = parent(at)) {
      suffix[i] = (byte) edges[at];
    }
    return suffix;
  }
}

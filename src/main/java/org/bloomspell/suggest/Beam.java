package org.bloomspell.suggest;

import java.util.Arrays;

/**
 * The best partial words that account for the same typed letters. It keeps a running limit above
 * which an offer cannot make the cut, so that most are refused with one comparison.
 */
final class Beam {
  private static final int BUCKET_SHIFT = 5;
  private static final int BUCKETS = 512;
  private static final int SLOTS = 1024;

  /** A hash table from node to its best score. */
  private final int[] nodes = new int[SLOTS];

  private final int[] scores = new int[SLOTS];
  private final short[] histogram = new short[BUCKETS];
  private long[] heap = new long[256];
  private int heapSize;
  private int distinct;
  private int capacity;
  private int limitBucket;
  private int belowLimit;

  void reset(int newCapacity) {
    Arrays.fill(nodes, 0);
    Arrays.fill(histogram, (short) 0);
    heapSize = 0;
    distinct = 0;
    capacity = newCapacity;
    limitBucket = BUCKETS;
    belowLimit = 0;
  }

  int limit() {
    return limitBucket << BUCKET_SHIFT;
  }

  void offer(int node, int score) {
    if (score < limit()) {
      admit(node, score);
    }
  }

  private void admit(int node, int score) {
    int slot = slot(node);
    if (nodes[slot] == 0) {
      if (distinct == SLOTS * 3 / 4) {
        return;
      }
      nodes[slot] = node + 1;
      distinct++;
    } else if (scores[slot] <= score) {
      return;
    } else if (scores[slot] < limit()) {
      histogram[scores[slot] >>> BUCKET_SHIFT]--;
      belowLimit--;
    }
    scores[slot] = score;
    histogram[score >>> BUCKET_SHIFT]++;
    belowLimit++;
    int widest = ((score + Costs.WIDTH) >>> BUCKET_SHIFT) + 1;
    while (limitBucket > widest || belowLimit - histogram[limitBucket - 1] >= capacity) {
      belowLimit -= histogram[--limitBucket];
    }
    push(((long) score << 32) | node);
  }

  private int slot(int node) {
    int slot = (node * 0x9E3779B9) >>> 22;
    while (nodes[slot] != 0 && nodes[slot] != node + 1) {
      slot = (slot + 1) % SLOTS;
    }
    return slot;
  }

  /** Removes the best entry and returns its score above its node, or −1 if none is left. */
  long take() {
    while (heapSize > 0 && (heap[0] >>> 32) < limit()) {
      long best = pop();
      if (scores[slot((int) best)] == (int) (best >>> 32)) {
        return best;
      }
    }
    return -1;
  }

  private void push(long entry) {
    heap = heapSize == heap.length ? Arrays.copyOf(heap, 2 * heapSize) : heap;
    int at = heapSize++;
    for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = entry;
  }

  private long pop() {
    long best = heap[0];
    long moved = heap[--heapSize];
    int at = 0;
    for (int child = 1; child < heapSize; child = 2 * at + 1) {
      child += child + 1 < heapSize && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= moved) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = moved;
    return best;
  }
}

package org.bloomspell.suggest;

import java.util.Arrays;

/**
 * The best partial words that account for the same typed letters. It keeps a running limit above
 * which an offer cannot make the cut, so that most are refused with one comparison. Among equals
 * the first offered wins, whatever their nodes' numbers.
 */
final class Beam {
  private static final int BUCKET_SHIFT = 5;
  private static final int BUCKETS = 512;
  private static final int ORDER_BITS = 10;
  private static final int SLOTS = 1 << ORDER_BITS;

  /** A hash table from a node to its place, from 1, in the order of arrival. */
  private final short[] places = new short[SLOTS];

  private final short[] slots = new short[SLOTS];
  private final int[] nodes = new int[SLOTS];
  private final int[] scores = new int[SLOTS];
  private final short[] histogram = new short[BUCKETS];
  private int[] heap = new int[256];
  private int heapSize;
  private int distinct;
  private int capacity;
  private int width;
  private int limitBucket;
  private int belowLimit;

  /** Empties the beam, and sets how many it keeps and how far behind the best. */
  void reset(int newCapacity, int newWidth) {
    for (int place = 1; place <= distinct; place++) {
      places[slots[place]] = 0;
      histogram[scores[place] >>> BUCKET_SHIFT] = 0;
    }
    heapSize = 0;
    distinct = 0;
    capacity = newCapacity;
    width = newWidth;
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
    int slot = (node * 0x9E3779B9) >>> (Integer.SIZE - ORDER_BITS);
    while (places[slot] != 0 && nodes[places[slot]] != node) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    int place = places[slot];
    if (place == 0) {
      if (distinct == SLOTS * 3 / 4) {
        return;
      }
      place = ++distinct;
      places[slot] = (short) place;
      nodes[place] = node;
      slots[place] = (short) slot;
    } else if (scores[place] <= score) {
      return;
    } else {
      histogram[scores[place] >>> BUCKET_SHIFT]--;
      belowLimit -= scores[place] < limit() ? 1 : 0;
    }
    scores[place] = score;
    histogram[score >>> BUCKET_SHIFT]++;
    int widest = ((score + width) >>> BUCKET_SHIFT) + 1;
    // With nothing else in the beam, the limit can leap down in place of stepping.
    limitBucket = belowLimit++ == 0 ? Math.min(limitBucket, widest) : limitBucket;
    while (limitBucket > widest || belowLimit - histogram[limitBucket - 1] >= capacity) {
      belowLimit -= histogram[--limitBucket];
    }
    push((score << ORDER_BITS) | place);
  }

  int score(int place) {
    return scores[place];
  }

  int node(int place) {
    return nodes[place];
  }

  /** Removes the best entry and returns its place, or −1 if none is left. */
  int take() {
    while (heapSize > 0 && (heap[0] >>> ORDER_BITS) < limit()) {
      int best = pop();
      int place = best & (SLOTS - 1);
      if (scores[place] == best >>> ORDER_BITS) {
        return place;
      }
    }
    return -1;
  }

  private void push(int entry) {
    heap = heapSize == heap.length ? Arrays.copyOf(heap, 2 * heapSize) : heap;
    int at = heapSize++;
    for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = entry;
  }

  private int pop() {
    int best = heap[0];
    int moved = heap[--heapSize];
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

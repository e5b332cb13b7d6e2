package org.bloomspell.filter.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves the equations of a {@link Ribbon}. The outcome does not depend on the order of the hashes.
 */
public final class RibbonBuilder {
  /** A layer is given more hashes than slots, so that bumping leaves almost no slot empty. */
  private static final double LOAD = 1.06;

  /** A layer with at most this many hashes gets room for them all, and is the last. */
  private static final int LAST_LAYER = 200;

  private static final int SPARE_SLOTS = 10;

  private static final int IMPLIED = -1;
  private static final int CONTRADICTED = -2;

  private final int width;
  private final List<Layer> layers = new ArrayList<>();

  /**
   * Stores a number of {@code width} bits for each hash.
   *
   * @param number as the ribbon will be given
   * @param hashes distinct, in rising order
   */
  public RibbonBuilder(int width, int number, long[] hashes, int[] values) {
    this.width = width;
    int[] left = IntStream.range(0, hashes.length).toArray();
    while (left.length > 0) {
      if (layers.size() == Ribbon.MAX_LAYERS) {
        throw new IllegalArgumentException(
            "these keys cannot be stored with this seed; choose another");
      }
      int slots =
          left.length <= LAST_LAYER ? left.length + SPARE_SLOTS : (int) (left.length / LOAD);
      Layer layer =
          new Layer(
              (slots + Long.SIZE - 1) / Long.SIZE, number * Ribbon.MAX_LAYERS + layers.size());
      left = layer.fill(left, hashes, values);
      layers.add(layer);
    }
  }

  public void writeSizes(BitWriter out) {
    out.writeNumber(layers.size());
    layers.forEach(layer -> out.writeNumber(layer.blocks - 1));
  }

  /** Writes the layers, from the next whole word on. */
  public void write(BitWriter out) {
    out.align();
    layers.forEach(layer -> layer.write(out));
  }

  /** Equations in echelon form: each slot holds the one, if any, whose first term it is. */
  private final class Layer {
    final int blocks;
    private final int salt;
    private final long[] terms;
    private final int[] sums;
    private final byte[] thresholds;

    Layer(int blocks, int salt) {
      this.blocks = blocks;
      this.salt = salt;
      terms = new long[blocks * Long.SIZE];
      sums = new int[terms.length];
      thresholds = new byte[(blocks + 1) / 2];
    }

    /** Takes the indexes of some hashes, and returns those that are bumped. */
    int[] fill(int[] indexes, long[] hashes, int[] values) {
      long[] bySlot = new long[indexes.length];
      Arrays.setAll(
          bySlot,
          i ->
              (Positions.reduce(
                          Positions.salted(hashes[indexes[i]], salt), Ribbon.firstSlots(blocks))
                      << Integer.SIZE)
                  | indexes[i]);
      Arrays.sort(bySlot);
      IntStream.Builder bumped = IntStream.builder();
      int[] placed = new int[bySlot.length];
      for (int from = 0, to = 0; from < bySlot.length; from = to) {
        int bucket = slot(bySlot[from]) / Ribbon.BUCKET;
        while (to < bySlot.length && slot(bySlot[to]) / Ribbon.BUCKET == bucket) {
          to++;
        }
        // The bucket's first slots are the most crowded, so they come last and can be taken back.
        int failed = to - 1;
        for (; failed >= from; failed--) {
          int index = (int) bySlot[failed];
          long state = Positions.salted(hashes[index], salt);
          placed[failed] =
              place(
                  slot(bySlot[failed]),
                  Ribbon.slotsUsed(state),
                  values[index] ^ (int) Ribbon.mask(state, width));
          if (placed[failed] == CONTRADICTED) {
            break;
          }
        }
        while (failed >= from
            && slot(bySlot[failed]) % Ribbon.BUCKET >= Ribbon.threshold(thresholds[bucket])) {
          thresholds[bucket]++;
        }
        for (int i = from;
            i < to && slot(bySlot[i]) % Ribbon.BUCKET < Ribbon.threshold(thresholds[bucket]);
            i++) {
          bumped.add((int) bySlot[i]);
          if (i > failed && placed[i] != IMPLIED) {
            terms[placed[i]] = 0;
            sums[placed[i]] = 0;
          }
        }
      }
      return bumped.build().toArray();
    }

    /** Returns the slot that an equation comes to rest in. */
    private int place(int firstSlot, long firstTerms, int firstSum) {
      int slot = firstSlot;
      long row = firstTerms;
      int sum = firstSum;
      while (terms[slot] != 0) {
        row ^= terms[slot];
        sum ^= sums[slot];
        if (row == 0) {
          return sum == 0 ? IMPLIED : CONTRADICTED;
        }
        int zeros = Long.numberOfTrailingZeros(row);
        slot += zeros;
        row >>>= zeros;
      }
      terms[slot] = row;
      sums[slot] = sum;
      return slot;
    }

    /** Substitutes from the last slot back, with the 64 latest answers of each bit in a word. */
    void write(BitWriter out) {
      for (byte threshold : thresholds) {
        out.write(threshold, 2);
      }
      out.align();
      long[] solution = new long[blocks * width];
      long[] latest = new long[width];
      for (int slot = terms.length - 1; slot >= 0; slot--) {
        for (int bit = 0; bit < width; bit++) {
          latest[bit] <<= 1;
          latest[bit] |=
              (Long.bitCount(latest[bit] & terms[slot]) ^ (sums[slot] >>> (width - 1 - bit))) & 1;
        }
        if (slot % Long.SIZE == 0) {
          System.arraycopy(latest, 0, solution, slot / Long.SIZE * width, width);
        }
      }
      for (long word : solution) {
        out.write(word, Long.SIZE);
      }
    }
  }

  private static int slot(long slotAndIndex) {
    return (int) (slotAndIndex >>> Integer.SIZE);
  }
}

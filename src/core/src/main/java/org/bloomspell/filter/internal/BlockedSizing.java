package org.bloomspell.filter.internal;

/**
 * The error rate of a blocked filter. Blocks get a Poisson number of keys, and crowded blocks add
 * more false positives than sparse ones save, so the classic formula would miss its target.
 */
final class BlockedSizing {
  private static final int BLOCK = BlockedLayout.BLOCK_BITS;
  private static final int MAX_HASHES = 48;
  private static final long MAX_BLOCKS_A_KEY = 16;

  /** After this many bit settings a block is full, to within one part in a million. */
  private static final int SATURATING_THROWS = 11_000;

  /** The rate of one block, by the number of keys in it. It is filled in as far as it is needed. */
  private final double[] rateByLoad;

  private final int hashes;

  /** The chance that a key hits only set bits, by the number of bits that are set. */
  private final double[] hit = new double[BLOCK + 1];

  /** The chance of each number of set bits, in a block with the last load that was filled in. */
  private final double[] onesChance = new double[BLOCK + 1];

  private int loads;

  BlockedSizing(int hashes) {
    this.hashes = hashes;
    for (int ones = 0; ones <= BLOCK; ones++) {
      hit[ones] = StrictMath.pow((double) ones / BLOCK, hashes);
    }
    onesChance[0] = 1;
    rateByLoad = new double[SATURATING_THROWS / hashes + 1];
  }

  private double rateOfBlock(int load) {
    if (load >= rateByLoad.length) {
      return 1;
    }
    while (loads < load) {
      loads++;
      for (int i = 0; i < hashes; i++) {
        setOneBit(onesChance, Math.min(BLOCK, loads * hashes));
      }
      for (int ones = 1; ones <= BLOCK; ones++) {
        rateByLoad[loads] += onesChance[ones] * hit[ones];
      }
    }
    return rateByLoad[load];
  }

  private static void setOneBit(double[] chance, int mostOnes) {
    for (int ones = mostOnes; ones > 0; ones--) {
      double next = (chance[ones] * ones + chance[ones - 1] * (BLOCK - ones + 1)) / BLOCK;
      chance[ones] = next < 1e-200 ? 0 : next; // Subnormal numbers are very slow.
    }
    chance[0] = 0;
  }

  double rate(long keys, long blocks) {
    double mean = (double) keys / blocks;
    if (mean > rateByLoad.length) {
      return 1;
    }
    double logMean = StrictMath.log(mean);
    double logChance = -mean;
    double rate = 0;
    for (int load = 1; load < 2 * mean + 100; load++) {
      logChance += logMean - StrictMath.log(load);
      double chance = StrictMath.exp(logChance);
      if (load > mean && rate + chance == rate) {
        break; // The terms that follow are too small to change the sum.
      }
      rate += chance * rateOfBlock(load);
    }
    return rate;
  }

  /** Returns the smallest size that meets the rate, trying k downwards from the classic k. */
  static Sizing.Size size(long keys, double epsilon, Sizing.Size classic) {
    long bestBlocks = Long.MAX_VALUE;
    int bestHashes = 0;
    for (int k = Math.min(classic.hashes(), MAX_HASHES); k >= 1; k--) {
      long blocks = new BlockedSizing(k).fewestBlocks(keys, epsilon);
      if (blocks > bestBlocks) {
        break;
      }
      bestBlocks = blocks;
      bestHashes = k;
    }
    if (bestBlocks == Long.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a blocked filter cannot reach a rate of " + epsilon + "; the classic kind can");
    }
    return new Sizing.Size(bestBlocks * BLOCK, bestHashes);
  }

  private long fewestBlocks(long keys, double epsilon) {
    long low = 1;
    long high = Math.min(keys * MAX_BLOCKS_A_KEY, Long.MAX_VALUE / BLOCK);
    if (rate(keys, high) > epsilon) {
      return Long.MAX_VALUE;
    }
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (rate(keys, middle) <= epsilon) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}

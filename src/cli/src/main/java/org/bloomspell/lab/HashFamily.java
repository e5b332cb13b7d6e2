package org.bloomspell.lab;

import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.Positions;

/** Families of functions from whole-number keys below 2^31 − 1 to bins. */
enum HashFamily {
  /** A generator seeded with s + x. */
  GENERATOR,
  /** ((a·x + b) mod p) mod m, with p = 2^31 − 1. */
  LINEAR,
  TABULATION,
  /** The product's own hash, of the key's decimal digits. */
  XXH64;

  static final int LARGE_PRIME = Integer.MAX_VALUE;

  IntUnaryOperator draw(SplittableRandom random, int bins) {
    long seed = random.nextLong();
    return switch (this) {
      case GENERATOR -> key -> new Random(seed + key).nextInt(bins);
      case LINEAR -> linear(random, LARGE_PRIME, bins);
      case TABULATION -> tabulation(random.longs(Integer.BYTES << Byte.SIZE).toArray(), bins);
      case XXH64 -> xxh64(new KeyHasher(seed), bins);
    };
  }

  static IntUnaryOperator linear(SplittableRandom random, int prime, int bins) {
    long a = random.nextInt(1, prime);
    long b = random.nextInt(prime);
    return key -> (int) ((a * key + b) % prime) % bins;
  }

  private static IntUnaryOperator tabulation(long[] table, int bins) {
    return key -> {
      long hash = 0;
      for (int i = 0; i < Integer.BYTES; i++) {
        hash ^= table[(i << Byte.SIZE) | ((key >>> (i * Byte.SIZE)) & 0xFF)];
      }
      return (int) Positions.reduce(hash, bins);
    };
  }

  private static IntUnaryOperator xxh64(KeyHasher hasher, int bins) {
    return key -> (int) Positions.reduce(hasher.hash(Integer.toString(key)), bins);
  }

  String label() {
    return this == XXH64 ? name() : name().toLowerCase(Locale.ROOT);
  }
}

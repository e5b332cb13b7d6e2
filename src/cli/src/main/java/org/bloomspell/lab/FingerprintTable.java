package org.bloomspell.lab;

import java.util.List;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.HeapBits;
import org.bloomspell.filter.internal.KeyHasher;

/** One fingerprint a key, sorted and packed, and found by binary search. */
final class FingerprintTable {
  static final int WIDEST = Long.SIZE - 1;

  private final KeyHasher hasher = new KeyHasher(0);
  private final int width;
  private final int size;
  private final HeapBits bits;

  FingerprintTable(List<String> keys, int width) {
    this.width = width;
    long[] sorted =
        keys.stream().mapToLong(key -> fingerprint(hasher.hash(key))).sorted().toArray();
    size = sorted.length;
    bits = Bits.allocate((long) size * width);
    for (int i = 0; i < size; i++) {
      bits.orField((long) i * width, width, sorted[i]);
    }
  }

  /** Returns the whole number of bits at which n fingerprints meet a rate. */
  static int widthFor(long n, double epsilon) {
    return (int) Math.max(1, Math.ceil(MemoryFormulas.fingerprintBits(n, epsilon)));
  }

  private long fingerprint(long hash) {
    return hash >>> (Long.SIZE - width);
  }

  boolean mightContain(long key) {
    long wanted = fingerprint(hasher.hash(key));
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      long found = bits.field((long) middle * width, width);
      if (found == wanted) {
        return true;
      }
      low = found < wanted ? middle + 1 : low;
      high = found < wanted ? high : middle;
    }
    return false;
  }

  long bytes() {
    return bits.wordCount() * Long.BYTES;
  }
}

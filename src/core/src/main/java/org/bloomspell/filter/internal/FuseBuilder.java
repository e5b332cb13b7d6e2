package org.bloomspell.filter.internal;

import org.bloomspell.filter.FilterKind;
import org.jspecify.annotations.Nullable;

/**
 * Fills a fuse table by peeling: a slot that only one key uses can be left for that key to set
 * last. The outcome depends on the set of hashes alone, not on their order.
 */
public final class FuseBuilder {
  private final FuseLayout layout;
  private final int[] users;

  /** The XOR of the hashes that use a slot, which is the hash itself once one user is left. */
  private final long[] hashSums;

  private FuseBuilder(FuseGeometry table) {
    layout = new FuseLayout(table);
    users = new int[Math.toIntExact(table.slots())];
    hashSums = new long[users.length];
  }

  /** Builds a filter from distinct hashes. */
  public static StoredFilter build(Plan plan, long[] hashes) {
    FuseGeometry table = FuseGeometry.forKeys(hashes.length, plan.epsilon());
    HeapBits bits = new FuseBuilder(table).attempt(hashes);
    while (bits == null) {
      table = table.retry();
      bits = new FuseBuilder(table).attempt(hashes);
    }
    Shape shape =
        new Shape(
            FilterKind.FUSE,
            table.bits(),
            FuseGeometry.ARITY,
            plan.seed(),
            hashes.length,
            plan.epsilon(),
            table.parameter(),
            plan.style());
    return StoredFilter.of(shape, bits, hashes.length, true);
  }

  private @Nullable HeapBits attempt(long[] hashes) {
    for (long hash : hashes) {
      for (long slot : layout.positions(hash)) {
        users[(int) slot]++;
        hashSums[(int) slot] ^= hash;
      }
    }
    int[] order = new int[hashes.length];
    if (peel(order) < hashes.length) {
      return null;
    }
    int width = layout.table().width();
    HeapBits bits = Bits.allocate(layout.table().bits());
    for (int i = order.length - 1; i >= 0; i--) {
      bits.orField((long) order[i] * width, width, layout.mismatch(bits, hashSums[order[i]]));
    }
    return bits;
  }

  /** Notes each key's own slot in the order peeled, and returns how many keys came free. */
  private int peel(int[] order) {
    int[] lonely = new int[users.length];
    int waiting = 0;
    for (int slot = 0; slot < users.length; slot++) {
      if (users[slot] == 1) {
        lonely[waiting++] = slot;
      }
    }
    int peeled = 0;
    while (waiting > 0) {
      int own = lonely[--waiting];
      if (users[own] == 1) {
        order[peeled++] = own;
        long hash = hashSums[own];
        for (long position : layout.positions(hash)) {
          int slot = (int) position;
          if (slot != own) {
            hashSums[slot] ^= hash;
          }
          if (--users[slot] == 1) {
            lonely[waiting++] = slot;
          }
        }
      }
    }
    return peeled;
  }
}

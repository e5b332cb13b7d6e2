package org.bloomspell.filter.endings;

/** A hash table from numbers that are not negative to numbers. An absent key has the value 0. */
public final class IntTable {
  /** Each key plus one, and then its value. */
  private int[] slots = new int[32];

  private int shift = Integer.SIZE - 4;
  private int size;

  public int size() {
    return size;
  }

  public int get(int key) {
    return slots[find(key) + 1];
  }

  /** Adds to a key's value, and returns the sum. */
  public int add(int key, int more) {
    int slot = find(key);
    if (slots[slot] == 0) {
      if (4 * ++size > slots.length / 2) {
        grow();
        slot = find(key);
      }
      slots[slot] = key + 1;
    }
    slots[slot + 1] += more;
    return slots[slot + 1];
  }

  private int find(int key) {
    int[] table = slots;
    int slot = 2 * ((key * 0x9E3779B9) >>> shift);
    while (table[slot] != key + 1 && table[slot] != 0) {
      slot = (slot + 2) & (table.length - 1);
    }
    return slot;
  }

  private void grow() {
    int[] old = slots;
    slots = new int[2 * old.length];
    shift--;
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        System.arraycopy(old, from, slots, find(old[from] - 1), 2);
      }
    }
  }
}

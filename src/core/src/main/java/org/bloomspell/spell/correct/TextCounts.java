package org.bloomspell.spell.correct;

/**
 * How often a text has each word and each pair. A model knows general text, and these speak for
 * this one's subject.
 */
final class TextCounts {
  static final TextCounts NONE = new TextCounts(new Word[0]);

  private final int size;
  private final int[] hashes;
  private final int[] counts;

  TextCounts(Word[] words) {
    size = words.length;
    hashes = new int[Integer.highestOneBit(8 * size + 1)];
    counts = new int[hashes.length];
    for (int i = 0; i < size; i++) {
      add(words[i].text.hashCode());
      if (i > 0) {
        add(pair(words[i - 1], words[i]));
      }
    }
  }

  private static int pair(Word first, Word second) {
    return first.text.hashCode() * 0x9E3779B1 + ~second.text.hashCode();
  }

  private int slotOf(int hash) {
    int slot = ((hash * 0x9E3779B1) >>> 4) & (hashes.length - 1);
    while (counts[slot] != 0 && hashes[slot] != hash) {
      slot = (slot + 1) & (hashes.length - 1);
    }
    return slot;
  }

  private void add(int hash) {
    int slot = slotOf(hash);
    hashes[slot] = hash;
    counts[slot]++;
  }

  /**
   * Returns how much more the text uses a word than general text does, in nats. It leaves out
   * {@code own} of the word's uses.
   */
  double favour(Word word, int own) {
    int uses = Math.max(0, counts[slotOf(word.text.hashCode())] - own);
    return size == 0
        ? 0
        : Math.log((1 + uses) / (1 + (word.isKnown() ? size * Math.exp(word.alone) : 0)));
  }

  /** Counts the neighbours that stand on the same side of a word more than {@code own} times. */
  int pairs(Neighbours around, Word word, int own) {
    Word before = around.before();
    Word after = around.after();
    return (before != null && counts[slotOf(pair(before, word))] > own ? 1 : 0)
        + (after != null && counts[slotOf(pair(word, after))] > own ? 1 : 0);
  }
}

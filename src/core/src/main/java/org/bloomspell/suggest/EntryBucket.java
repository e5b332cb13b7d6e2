package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The entries that begin alike, each stored as its difference from the one before. A stem's forms
 * arrive together, so this takes a fifth of the memory of strings.
 */
final class EntryBucket {
  /** Takes an entry, which is the start of an array, and how often its word occurs. */
  interface Visitor {
    void entry(char[] entry, int length, float count);
  }

  private record Counted(String entry, float count) {}

  /** The lengths kept and added, and the two halves of the count. */
  private static final int HEAD = 3;

  private char[] data = new char[16];
  private int size;
  private String last = "";
  private boolean inOrder = true;

  void add(String entry, float count) {
    int shared = Entry.sharedLength(last, entry);
    inOrder &=
        shared == last.length()
            || (shared < entry.length() && entry.charAt(shared) > last.charAt(shared));
    int end = size + HEAD + entry.length() - shared;
    data = end > data.length ? Arrays.copyOf(data, end + end / 2) : data;
    data[size] = (char) ((shared << Byte.SIZE) | (entry.length() - shared));
    data[size + 1] = (char) (Float.floatToRawIntBits(count) >>> Character.SIZE);
    data[size + 2] = (char) Float.floatToRawIntBits(count);
    entry.getChars(shared, entry.length(), data, size + HEAD);
    size = end;
    last = entry;
  }

  /** Gives each entry as it came, repeats included, in an array that has room for the longest. */
  void forEach(char[] entry, Visitor visitor) {
    int at = 0;
    while (at < size) {
      int shared = data[at] >>> Byte.SIZE;
      int added = data[at] & 0xFF;
      for (int i = 0; i < added; i++) {
        entry[shared + i] = data[at + HEAD + i];
      }
      visitor.entry(
          entry,
          shared + added,
          Float.intBitsToFloat((data[at + 1] << Character.SIZE) | data[at + 2]));
      at += HEAD + added;
    }
  }

  boolean needsSorting() {
    return !inOrder;
  }

  /** Returns the same entries in order. Most lists give them so. */
  EntryBucket sorted() {
    if (inOrder) {
      return this;
    }
    List<Counted> entries = new ArrayList<>();
    forEach(
        new char[Entry.LONGEST],
        (entry, length, count) -> entries.add(new Counted(new String(entry, 0, length), count)));
    entries.sort((a, b) -> a.entry().compareTo(b.entry()));
    EntryBucket ordered = new EntryBucket();
    entries.forEach(each -> ordered.add(each.entry(), each.count()));
    return ordered;
  }
}

package org.bloomspell.suggest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The entries that begin alike, each stored as its difference from the one before. A stem's forms
 * arrive together, so this takes a fifth of the memory of strings.
 */
final class EntryBucket {
  /** An entry, and how often its word occurs. */
  record Counted(String entry, float count) {}

  /** The lengths kept and added, and the two halves of the count. */
  private static final int HEAD = 3;

  private char[] data = new char[16];
  private int size;
  private String last = "";

  void add(String entry, float count) {
    int shared = Entry.sharedLength(last, entry);
    int end = size + HEAD + entry.length() - shared;
    data = end > data.length ? Arrays.copyOf(data, end + end / 2) : data;
    data[size] = (char) ((shared << Byte.SIZE) | (entry.length() - shared));
    data[size + 1] = (char) (Float.floatToRawIntBits(count) >>> Character.SIZE);
    data[size + 2] = (char) Float.floatToRawIntBits(count);
    entry.getChars(shared, entry.length(), data, size + HEAD);
    size = end;
    last = entry;
  }

  /** Returns the entries in order, repeats included. */
  List<Counted> sorted() {
    List<Counted> entries = new ArrayList<>();
    char[] entry = new char[Entry.LONGEST];
    int at = 0;
    while (at < size) {
      int shared = data[at] >>> Byte.SIZE;
      int added = data[at] & 0xFF;
      System.arraycopy(data, at + HEAD, entry, shared, added);
      entries.add(
          new Counted(
              new String(entry, 0, shared + added),
              Float.intBitsToFloat((data[at + 1] << Character.SIZE) | data[at + 2])));
      at += HEAD + added;
    }
    entries.sort((a, b) -> a.entry().compareTo(b.entry()));
    return entries;
  }
}

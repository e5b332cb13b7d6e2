package org.bloomspell.text;

import java.util.BitSet;

/**
 * A text with its markup blanked and each character where it was, so that positions need no map.
 *
 * @param code the characters that are source code, whose identifiers are split into words
 * @param fragile the characters among which only letters can be written safely
 * @param fixed titles, quotations and listings, which are checked but whose exact words may matter
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and a copy would be wasted.
public record Prose(char[] characters, BitSet code, BitSet fragile, BitSet fixed) {
  /** Returns a text that has no markup. */
  public static Prose plain(char[] characters) {
    return new Prose(characters, new BitSet(), new BitSet(), new BitSet());
  }

  /** Returns the end of the range from an index that is all code, or has none. */
  public int endOfStretch(int from) {
    int end = code.get(from) ? code.nextClearBit(from) : code.nextSetBit(from);
    return end < 0 ? characters.length : end;
  }
}

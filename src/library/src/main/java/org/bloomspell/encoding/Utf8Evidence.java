package org.bloomspell.encoding;

/** Counts the evidence for and against UTF-8 in the bytes seen so far. */
final class Utf8Evidence {
  /** Windows-1252's closing quotes, dashes and no-break space, as in “Gruß” or “CAFÉ”. */
  private static final String CLOSERS =
      "\u0085\u0091\u0092\u0093\u0094\u0096\u0097\u00A0\u00AB\u00BB";

  private long sequences;
  private long strays;

  /** Counts bytes, and returns where it stopped: short of a sequence that more bytes may finish. */
  int count(byte[] bytes, int from, int to, boolean last) {
    int at = from;
    while (at < to) {
      if (bytes[at] >= 0) {
        at++;
        continue;
      }
      int lead = bytes[at] & 0xFF;
      int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
      int have = 1;
      while (have < length && at + have < to && (bytes[at + have] & 0xC0) == 0x80) {
        have++;
      }
      if (have < length && at + have == to && !last) {
        return at;
      }
      if (have == length) {
        boolean couldBeChance = lead > 0xC3 && CLOSERS.indexOf(bytes[at + 1] & 0xFF) >= 0;
        sequences += couldBeChance ? 0 : 1;
      } else {
        strays++;
      }
      at += have;
    }
    return at;
  }

  boolean isUtf8() {
    return sequences > 0 && strays == 0;
  }

  /** Legacy text forms a valid sequence now and then, so a few are no evidence. */
  boolean isLegacy() {
    return strays > 20 * sequences;
  }

  boolean isMixed() {
    return strays > 0 && !isLegacy();
  }
}

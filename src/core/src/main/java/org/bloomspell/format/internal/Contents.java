package org.bloomspell.format.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bloomspell.format.FilterFormatException;

/**
 * The header of format version 2, which gives the length of the filter and of each section after
 * it.
 *
 * @param sectionBytes the length of each section that the file has, in the file's order
 */
public record Contents(long filterBytes, Map<Section, Integer> sectionBytes) {
  public static final int VERSION = 2;

  /** A section must fit one Java array. */
  private static final int MAX_SECTION_BYTES = Integer.MAX_VALUE - 64;

  private static final long MAX_FILTER_BYTES = 1L << 61;
  private static final int LENGTHS_AT = 16;

  /** Returns whether a file's first bytes are such a header, with the right checksum. */
  public static boolean begins(byte[] head) {
    return head.length >= Header.BYTES
        && Header.versionOf(head) == VERSION
        && Header.isSealedAs(head, VERSION);
  }

  /** Parses the first bytes of a file that {@linkplain #begins begins} with them. */
  public static Contents decode(byte[] head) throws FilterFormatException {
    ByteBuffer in = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    int reservedAt = LENGTHS_AT + Long.BYTES * (1 + Section.values().length);
    for (int at = Header.KIND_AT; at < Header.CHECKSUM_AT; at++) {
      if (head[at] != 0 && (at < LENGTHS_AT || at >= reservedAt)) {
        throw FormatErrors.tooNew("a section that the header lists");
      }
    }
    long filterBytes = in.getLong(LENGTHS_AT);
    if (filterBytes < Header.BYTES || filterBytes > MAX_FILTER_BYTES) {
      throw FormatErrors.corrupt("the header gives an impossible size for its filter");
    }
    Map<Section, Integer> sectionBytes = new LinkedHashMap<>();
    int at = LENGTHS_AT;
    for (Section section : Section.values()) {
      at += Long.BYTES;
      long length = in.getLong(at);
      if (length < 0 || length > MAX_SECTION_BYTES) {
        throw FormatErrors.corrupt(
            "the header gives its " + section.title() + " over the limit of 2 GiB");
      }
      if (length > 0) {
        sectionBytes.put(section, (int) length);
      }
    }
    return new Contents(filterBytes, sectionBytes);
  }

  public byte[] encode() {
    ByteBuffer out = Header.start(VERSION).putLong(LENGTHS_AT, filterBytes);
    int at = LENGTHS_AT;
    for (Section section : Section.values()) {
      at += Long.BYTES;
      out.putLong(at, sectionBytes.getOrDefault(section, 0));
    }
    return Header.sealed(out);
  }

  public long fileBytes() {
    long total = Header.BYTES + filterBytes;
    for (int length : sectionBytes.values()) {
      total += length;
    }
    return total;
  }
}

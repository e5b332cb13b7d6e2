package org.bloomspell.format.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.KeyStyle;
import org.bloomspell.format.FilterFormatException;

/** The 112 bytes that begin a filter or a section, as docs/file-format.md lays them out. */
public record Header(
    int kind,
    int flags,
    int hashes,
    long seed,
    long bits,
    long keys,
    long capacity,
    double targetEpsilon,
    long parameter,
    String language) {
  public static final int VERSION = 1;
  public static final int WORD_GRAPH = 128;
  public static final int PARTS = 129;
  public static final int STEMS = 130;
  public static final int CONTEXT = 131;
  public static final int BYTES = 112;
  static final int VERBATIM = 1;
  static final int ESTIMATED_COUNT = 2;

  /** Flag 4 is never assigned, so that tests of any release can use it as an unknown one. */
  static final int IGNORE_CASE = 8;

  /** Marks a word graph that is in Huffman codes. */
  public static final int PACKED = 16;

  /** Marks a filter whose words are in its parts, so that no reader answers from it alone. */
  static final int NEEDS_PARTS = 32;

  private static final byte[] MAGIC = {(byte) 0x89, 'B', 'L', 'O', 'O', 'M', '\r', '\n'};
  private static final int XXH64 = 1;
  private static final int VERSION_AT = 8;
  private static final int LANGUAGE_AT = 72;
  static final int KIND_AT = VERSION_AT + Short.BYTES;
  static final int CHECKSUM_AT = BYTES - Integer.BYTES;

  long payloadBytes() {
    return Bits.wordsFor(bits) * Long.BYTES;
  }

  public long fileBytes() {
    return BYTES + payloadBytes() + Integer.BYTES;
  }

  byte[] encode() {
    ByteBuffer out = start(VERSION).put((byte) kind).put((byte) XXH64);
    out.putShort((short) flags).putShort((short) hashes).putLong(seed).putLong(bits);
    out.putLong(keys).putLong(capacity).putDouble(targetEpsilon).putLong(parameter);
    for (int at = 0; at < language.length(); at++) {
      out.put(LANGUAGE_AT + at, (byte) language.charAt(at));
    }
    return sealed(out);
  }

  /** Starts a header with the magic and a version. */
  static ByteBuffer start(int version) {
    return ByteBuffer.allocate(BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) version);
  }

  /** Ends a header with its checksum. */
  @SuppressWarnings("ByteBufferBackingArray") // It comes from start.
  static byte[] sealed(ByteBuffer header) {
    return header.putInt(CHECKSUM_AT, checksum(header.array())).array();
  }

  /** Returns whether a header's checksum holds if it is taken to have a certain version. */
  static boolean isSealedAs(byte[] head, int version) {
    ByteBuffer copy = ByteBuffer.wrap(head.clone()).order(ByteOrder.LITTLE_ENDIAN);
    return copy.putShort(VERSION_AT, (short) version).getInt(CHECKSUM_AT) == checksum(copy.array());
  }

  /** Returns whether a file's first bytes are those of one of our files, sound or not. */
  public static boolean hasMagic(byte[] head) {
    return head.length > KIND_AT && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  /** Returns the version that a file's first bytes name, or 0 if they lack the magic. */
  public static int versionOf(byte[] head) {
    return hasMagic(head)
        ? Short.toUnsignedInt(
            ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getShort(VERSION_AT))
        : 0;
  }

  /** Returns the kind that a file's first bytes name, sound or not, or 0 if they name none. */
  public static int kindOf(byte[] head) {
    return hasMagic(head) ? Byte.toUnsignedInt(head[KIND_AT]) : 0;
  }

  /** Parses a file's first bytes: all 112, or as many as it has. */
  public static Header decode(byte[] bytes) throws FilterFormatException {
    ByteBuffer in = verified(bytes);
    ((Buffer) in).position(KIND_AT);
    int kind = Byte.toUnsignedInt(in.get());
    int hashId = Byte.toUnsignedInt(in.get());
    int flags = Short.toUnsignedInt(in.getShort());
    int hashes = Short.toUnsignedInt(in.getShort());
    Header header =
        new Header(
            kind,
            flags,
            hashes,
            in.getLong(),
            in.getLong(),
            in.getLong(),
            in.getLong(),
            in.getDouble(),
            in.getLong(),
            language(bytes));
    if (hashId != XXH64) {
      throw FormatErrors.tooNew("hash " + hashId);
    }
    if ((flags
                & ~(VERBATIM
                    | ESTIMATED_COUNT
                    | IGNORE_CASE
                    | NEEDS_PARTS
                    | (kind == WORD_GRAPH ? PACKED : 0)))
            != 0
        || in.getLong() != 0) {
      throw FormatErrors.tooNew("a feature that the header names");
    }
    if (header.bits < 1 || header.keys < 0) {
      throw FormatErrors.corrupt("the header gives an impossible size");
    }
    return header;
  }

  private static ByteBuffer verified(byte[] bytes) throws FilterFormatException {
    int shared = Math.min(bytes.length, MAGIC.length);
    if (!Arrays.equals(bytes, 0, shared, MAGIC, 0, shared)) {
      throw ForeignFiles.refusal(bytes);
    }
    if (bytes.length < BYTES) {
      throw FormatErrors.truncated("inside its header, after " + bytes.length + " bytes");
    }
    int version = versionOf(bytes);
    if (version == VERSION && isSealedAs(bytes, VERSION)) {
      return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
    // If the checksum holds with an older version put back, only the version field was hit.
    for (int known = VERSION; known <= Contents.VERSION && known < version; known++) {
      if (isSealedAs(bytes, known)) {
        throw FormatErrors.corrupt(
            "it claims the newer format version "
                + version
                + " but has the checksum of version "
                + known);
      }
    }
    throw version > Contents.VERSION
        ? FormatErrors.tooNew("format version " + version)
        : FormatErrors.corrupt("the header's checksum does not match");
  }

  private static String language(byte[] bytes) {
    int length = 0;
    while (length < KeyStyle.MAX_LANGUAGE_LENGTH && bytes[LANGUAGE_AT + length] != 0) {
      length++;
    }
    return new String(bytes, LANGUAGE_AT, length, US_ASCII);
  }

  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, CHECKSUM_AT);
    return (int) crc.getValue();
  }
}

package org.bloomspell.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.HeapBits;
import org.bloomspell.format.FilterFormatException;

/** A header, a payload of 64-bit words and a CRC-32, read from or written to a stream. */
public final class Envelope {
  public static final long UNKNOWN_SIZE = -1;
  private static final int CHUNK_BYTES = 1 << 16;

  private final InputStream in;
  private final Header header;
  private final boolean sizeChecked;
  private final CRC32 crc = new CRC32();
  private long position = Header.BYTES;

  /** Takes the header that has been read, and checks it against the size where that is known. */
  Envelope(byte[] head, InputStream in, long size) throws IOException {
    this.in = in;
    this.header = Header.decode(head);
    this.sizeChecked = size != UNKNOWN_SIZE;
    if (sizeChecked) {
      Header.checkFileSize(size, header.fileBytes());
    }
    crc.update(head);
  }

  Header header() {
    return header;
  }

  /** Reads the rest, and verifies the checksum. */
  HeapBits readPayload() throws IOException {
    long size = header.payloadBytes();
    // A stream's length is unknown, so the array is allocated only once half its bytes have
    // arrived.
    Deque<byte[]> early = new ArrayDeque<>();
    while (!sizeChecked && position - Header.BYTES < size / 2) {
      early.add(nextChunk());
    }
    HeapBits bits = allocate();
    for (long at = 0; at < size; at += CHUNK_BYTES) {
      byte[] chunk = early.isEmpty() ? nextChunk() : early.remove();
      bits.fill((int) (at / Long.BYTES), littleEndian(chunk).asLongBuffer());
    }
    verify(crc, littleEndian(readExactly(Integer.BYTES)));
    return bits;
  }

  private HeapBits allocate() throws IOException {
    try {
      return Bits.allocate(header.bits());
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "its "
              + header.payloadBytes() / 1_000_000
              + " MB are too big for memory; raise Java's -Xmx",
          e);
    }
  }

  private byte[] nextChunk() throws IOException {
    byte[] chunk =
        readExactly((int) Math.min(CHUNK_BYTES, Header.BYTES + header.payloadBytes() - position));
    crc.update(chunk);
    return chunk;
  }

  private byte[] readExactly(int length) throws IOException {
    byte[] bytes = new byte[length];
    int read = in.readNBytes(bytes, 0, length);
    position += read;
    if (read < length) {
      throw FormatErrors.truncated(position, header.fileBytes());
    }
    return bytes;
  }

  static void verify(CRC32 crc, ByteBuffer footer) throws FilterFormatException {
    if (footer.order(ByteOrder.LITTLE_ENDIAN).getInt() != (int) crc.getValue()) {
      throw FormatErrors.corrupt("the checksum does not match");
    }
  }

  /** Writes a whole envelope. */
  public static void write(Header header, Bits payload, OutputStream out) throws IOException {
    CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32());
    checked.write(header.encode());
    writePayload(payload, checked);
    long checksum = checked.getChecksum().getValue();
    out.write(
        ByteBuffer.allocate(Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt((int) checksum)
            .array());
    out.flush();
  }

  /** Returns the CRC-32 of a payload alone. */
  public static long payloadChecksum(Bits payload) throws IOException {
    CheckedOutputStream checked =
        new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
    writePayload(payload, checked);
    return checked.getChecksum().getValue();
  }

  private static void writePayload(Bits payload, OutputStream out) throws IOException {
    byte[] bytes = new byte[CHUNK_BYTES];
    ByteBuffer chunk = littleEndian(bytes);
    for (long i = 0; i < payload.wordCount(); i++) {
      chunk.putLong(payload.word(i));
      if (!chunk.hasRemaining() || i == payload.wordCount() - 1) {
        out.write(bytes, 0, chunk.position());
        ((Buffer) chunk).clear();
      }
    }
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}

package org.bloomspell.format.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.BufferBits;
import org.bloomspell.filter.internal.HeapBits;

/** A header and a payload of 64-bit words. In a file, a CRC-32 of both follows them. */
public record Envelope(Header header, Bits payload) {
  private static final int CHUNK_BYTES = 1 << 16;

  /** Verifies the remaining bytes of a buffer, and neither copies them nor moves past them. */
  public static Envelope of(ByteBuffer envelope) throws IOException {
    Input in = Input.of(envelope.slice());
    byte[] head = in.head();
    in.expect(Header.decode(head).fileBytes());
    return read(head, in);
  }

  /** Verifies the next envelope of a buffer that holds several, and moves past it. */
  public static Envelope next(ByteBuffer envelopes) throws IOException {
    Input in = Input.of(envelopes);
    return read(in.head(), in);
  }

  /** Returns as many of a buffer's remaining bytes as a header has, or all if there are fewer. */
  public static byte[] headOf(ByteBuffer bytes) {
    byte[] head = new byte[Math.min(bytes.remaining(), Header.BYTES)];
    bytes.duplicate().get(head);
    return head;
  }

  /** Reads what follows a header, and verifies the checksum. */
  static Envelope read(byte[] head, Input in) throws IOException {
    Header header = Header.decode(head);
    long size = header.payloadBytes();
    int step = in.inPlace() ? BufferBits.CHUNK_BYTES : CHUNK_BYTES;
    CRC32 crc = new CRC32();
    crc.update(head);
    List<ByteBuffer> chunks = new ArrayList<>();
    HeapBits heap = null;
    long copied = 0;
    for (long at = 0; at < size; at += step) {
      ByteBuffer chunk = exactly(in, at, (int) Math.min(step, size - at), header);
      crc.update(chunk.duplicate());
      chunks.add(chunk);
      // Where the length is unknown, the array is allocated only once half its bytes have arrived.
      if (!in.inPlace() && (in.size() != Input.UNKNOWN_SIZE || at + step >= size / 2)) {
        heap = heap == null ? allocate(header) : heap;
        for (ByteBuffer each : chunks) {
          heap.fill((int) (copied / Long.BYTES), each.asLongBuffer());
          copied += step;
        }
        chunks.clear();
      }
    }
    if (exactly(in, size, Integer.BYTES, header).getInt() != (int) crc.getValue()) {
      throw FormatErrors.corrupt("the checksum does not match");
    }
    return new Envelope(header, heap != null ? heap : new BufferBits(chunks));
  }

  private static ByteBuffer exactly(Input in, long at, int length, Header header)
      throws IOException {
    ByteBuffer bytes = in.pieces().next(length);
    if (bytes.remaining() < length) {
      throw FormatErrors.truncated(Header.BYTES + at + bytes.remaining(), header.fileBytes());
    }
    return bytes.order(ByteOrder.LITTLE_ENDIAN);
  }

  private static HeapBits allocate(Header header) throws IOException {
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

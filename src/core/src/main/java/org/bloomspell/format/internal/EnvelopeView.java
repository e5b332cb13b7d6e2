package org.bloomspell.format.internal;

import java.io.IOException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.bloomspell.filter.internal.BufferBits;

/** A verified envelope whose payload stays where it is, in a mapping or a buffer. */
public record EnvelopeView(Header header, BufferBits payload) {
  /** Gives parts of the file. */
  interface Source {
    ByteBuffer slice(long offset, int length) throws IOException;
  }

  /** Verifies the remaining bytes of a buffer, and leaves its position alone. */
  public static EnvelopeView of(ByteBuffer envelope) throws IOException {
    return open(sourceOf(envelope), envelope.remaining());
  }

  static Source sourceOf(ByteBuffer bytes) {
    ByteBuffer file = bytes.slice();
    return (offset, length) -> file.slice((int) offset, length);
  }

  static EnvelopeView open(Source source, long size) throws IOException {
    byte[] head = headOf(source.slice(0, (int) Math.min(size, Header.BYTES)));
    Header header = Header.decode(head);
    Header.checkFileSize(size, header.fileBytes());
    CRC32 crc = new CRC32();
    crc.update(head);
    List<ByteBuffer> chunks = new ArrayList<>();
    for (long at = 0; at < header.payloadBytes(); at += BufferBits.CHUNK_BYTES) {
      ByteBuffer chunk =
          source.slice(
              Header.BYTES + at,
              (int) Math.min(BufferBits.CHUNK_BYTES, header.payloadBytes() - at));
      crc.update(chunk.duplicate());
      chunks.add(chunk);
    }
    Envelope.verify(crc, source.slice(size - Integer.BYTES, Integer.BYTES));
    return new EnvelopeView(header, new BufferBits(chunks));
  }

  /** Verifies the next envelope of a buffer that holds several, and moves past it. */
  public static EnvelopeView next(ByteBuffer envelopes) throws IOException {
    int length =
        (int) Math.min(envelopes.remaining(), Header.decode(headOf(envelopes)).fileBytes());
    EnvelopeView view = of(envelopes.slice(envelopes.position(), length));
    ((Buffer) envelopes).position(envelopes.position() + length);
    return view;
  }

  /** Returns as many of a buffer's remaining bytes as a header has, or all if there are fewer. */
  public static byte[] headOf(ByteBuffer bytes) {
    byte[] head = new byte[Math.min(bytes.remaining(), Header.BYTES)];
    bytes.duplicate().get(head);
    return head;
  }
}

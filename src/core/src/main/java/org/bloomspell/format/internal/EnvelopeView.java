package org.bloomspell.format.internal;

import java.io.IOException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.BufferBits;
import org.bloomspell.format.FilterFormatException;

/** A verified file whose payload stays where it is, in a mapping or a buffer. */
public record EnvelopeView(Header header, Bits payload) {
  /** Gives parts of the file. */
  public interface Source {
    ByteBuffer slice(long offset, int length) throws IOException;
  }

  public static EnvelopeView open(Source source, long size) throws IOException {
    byte[] head = new byte[(int) Math.min(size, Header.BYTES)];
    source.slice(0, head.length).get(head);
    Header header = Header.decode(head);
    header.checkFileSize(size);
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

  /** Takes the next file's bytes off a buffer that holds several. */
  public static ByteBuffer next(ByteBuffer files) throws FilterFormatException {
    byte[] head = new byte[Math.min(files.remaining(), Header.BYTES)];
    copy(files, files.position(), head);
    Header header = Header.decode(head);
    header.checkFileSize(Math.min(files.remaining(), header.fileBytes()));
    ByteBuffer file = files.slice(files.position(), (int) header.fileBytes());
    ((Buffer) files).position(files.position() + file.remaining());
    return file;
  }

  /** Fills an array from a place in a buffer. Android lacks the method that does this. */
  public static void copy(ByteBuffer from, int index, byte[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = from.get(index + i);
    }
  }
}

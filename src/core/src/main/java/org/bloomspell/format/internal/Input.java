package org.bloomspell.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.bloomspell.format.FilterFormatException;

/**
 * The bytes of a file, which are taken in order.
 *
 * @param size how many there are, or {@link #UNKNOWN_SIZE}
 * @param inPlace whether each piece is a view of a mapping or a buffer, and need not be copied
 */
record Input(Pieces pieces, long size, boolean inPlace) {
  static final long UNKNOWN_SIZE = -1;

  /** Gives the next bytes, and fewer than were asked for only at the end. */
  interface Pieces {
    ByteBuffer next(int length) throws IOException;
  }

  /** A stream takes memory as its bytes arrive, and not as a header claims. */
  static Input of(InputStream in, long size) {
    return new Input(length -> ByteBuffer.wrap(in.readNBytes(length)), size, false);
  }

  /** Takes the remaining bytes of a buffer, and moves past them as they are read. */
  static Input of(ByteBuffer bytes) {
    Pieces slices =
        length -> {
          ByteBuffer piece = bytes.slice(bytes.position(), Math.min(length, bytes.remaining()));
          ((Buffer) bytes).position(bytes.position() + piece.remaining());
          return piece;
        };
    return new Input(slices, bytes.remaining(), true);
  }

  static Input mapping(FileChannel file, long size) {
    Pieces mappings =
        length -> {
          long at = file.position();
          ByteBuffer piece =
              file.map(FileChannel.MapMode.READ_ONLY, at, Math.min(length, size - at));
          file.position(at + piece.remaining());
          return piece;
        };
    return new Input(mappings, size, true);
  }

  /** Takes as many bytes as a header has, or all if there are fewer. */
  byte[] head() throws IOException {
    return Envelope.headOf(pieces.next(Header.BYTES));
  }

  /** Checks the size that a header claims, if the real one is known. */
  void expect(long claimed) throws FilterFormatException {
    if (size != UNKNOWN_SIZE && size < claimed) {
      throw FormatErrors.truncated(size, claimed);
    }
    if (size > claimed) {
      throw FormatErrors.corrupt((size - claimed) + " stray bytes follow its end");
    }
  }
}

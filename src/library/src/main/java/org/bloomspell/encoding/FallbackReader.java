package org.bloomspell.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Reads UTF-8, or Windows-1252 once the bytes show that they are not UTF-8. It decides as it goes,
 * since a stream's first accent can come anywhere. In mixed text only the stray bytes fall back.
 */
final class FallbackReader extends Reader {
  private static final int BUFFER_BYTES = 1 << 14;

  private final InputStream in;
  private final Utf8Evidence evidence = new Utf8Evidence();
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final byte[] bytes = new byte[BUFFER_BYTES];
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_BYTES).limit(0);
  private int held;
  private boolean byLine;

  FallbackReader(InputStream in) {
    this.in = in;
  }

  void decodeEachLineAlone() {
    byLine = true;
  }

  Utf8Evidence evidence() {
    return evidence;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (!refill()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    int read = in.read(bytes, held, bytes.length - held);
    int size = held + Math.max(0, read);
    if (byLine) {
      return refillByLine(size, read < 0);
    }
    int ascii = copyAscii(size);
    int whole = evidence.count(bytes, ascii, size, read < 0);
    chars.clear().position(ascii);
    if (evidence.isLegacy()) {
      chars.put(new String(bytes, ascii, whole - ascii, Encodings.WINDOWS_1252));
    } else {
      ByteBuffer source = ByteBuffer.wrap(bytes, ascii, whole - ascii);
      while (utf8.reset().decode(source, chars, true).isError()) {
        chars.put(new String(new byte[] {source.get()}, Encodings.WINDOWS_1252));
      }
    }
    chars.flip();
    held = size - whole;
    System.arraycopy(bytes, whole, bytes, 0, held);
    return size > 0;
  }

  private boolean refillByLine(int size, boolean last) {
    chars.clear();
    int start = 0;
    for (int end = 1; end <= size; end++) {
      boolean endsLine = bytes[end - 1] == '\n' || bytes[end - 1] == '\r';
      if (endsLine || (end == size && (last || (start == 0 && size == bytes.length)))) {
        int whole = evidence.count(bytes, start, end, endsLine || last);
        decodeLine(start, whole);
        start = whole;
      }
    }
    chars.flip();
    held = size - start;
    System.arraycopy(bytes, start, bytes, 0, held);
    return size > 0;
  }

  /**
   * The five bytes that Windows-1252 leaves out stand for themselves, so that keys stay distinct.
   */
  private void decodeLine(int start, int end) {
    int position = chars.position();
    if (utf8.reset().decode(ByteBuffer.wrap(bytes, start, end - start), chars, true).isError()) {
      String line = new String(bytes, start, end - start, Encodings.WINDOWS_1252);
      chars.position(position);
      for (int at = 0; at < line.length(); at++) {
        chars.put(
            line.charAt(at) == '\uFFFD' ? (char) (bytes[start + at] & 0xFF) : line.charAt(at));
      }
    }
  }

  /** Copies the ASCII that the bytes begin with, which needs neither counting nor decoding. */
  private int copyAscii(int size) {
    byte[] source = bytes;
    char[] target = chars.array();
    int at = 0;
    for (; at < size && source[at] >= 0; at++) {
      target[at] = (char) source[at];
    }
    return at;
  }

  @Override
  public boolean ready() throws IOException {
    return chars.hasRemaining() || in.available() > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

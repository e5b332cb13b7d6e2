package org.bloomspell.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.jspecify.annotations.Nullable;

/** A user's bytes as characters. Lists, documents and standard input all come through here. */
public final class DecodedText extends FilterReader {
  public static final int HEAD_BYTES = 8192;

  private final Charset charset;
  private final int markLength;
  private final boolean binary;
  private final byte[] head;

  private DecodedText(Reader reader, Charset charset, int markLength, boolean binary, byte[] head) {
    super(reader);
    this.head = head;
    this.charset = charset;
    this.markLength = markLength;
    this.binary = binary;
  }

  /** Takes the encoding from a byte-order mark, else from {@code chosen}, else from the content. */
  public static DecodedText open(InputStream source, @Nullable Charset chosen) throws IOException {
    // A PushbackInputStream would wait for more before it gave the first line back.
    InputStream in = new BufferedInputStream(source, HEAD_BYTES);
    in.mark(HEAD_BYTES);
    byte[] head = head(in);
    in.reset();
    ByteOrderMark mark = Encodings.mark(head);
    int skip = mark == null ? 0 : mark.length();
    in.skipNBytes(skip);

    Charset charset = mark == null ? chosen : Charset.forName(mark.getCharsetName());
    boolean wide = charset != null && charset.name().matches("UTF-(16|32).*");
    boolean binary = !wide && Encodings.looksBinary(head);
    if (charset == null) {
      charset = binary ? Encodings.unmarkedUtf16(head) : declaredUnlessUtf8(head);
      binary &= charset == null;
    }
    if (charset == null || (chosen == null && charset.equals(UTF_8))) {
      return new DecodedText(new FallbackReader(in), UTF_8, skip, binary, head);
    }
    return new DecodedText(
        new InputStreamReader(in, charset.newDecoder()), charset, skip, binary, head);
  }

  /** Reads what is at hand, and waits for no more than a first line, which may be a question. */
  private static byte[] head(InputStream in) throws IOException {
    byte[] head = new byte[HEAD_BYTES];
    int size = 0;
    do {
      int read = in.read(head, size, head.length - size);
      if (read < 0) {
        break;
      }
      size += read;
    } while (size < head.length && (size == 0 || head[size - 1] != '\n' || in.available() > 0));
    return Arrays.copyOf(head, size);
  }

  /** Editors convert a file to UTF-8 and leave its old declaration in place. */
  private static @Nullable Charset declaredUnlessUtf8(byte[] head) {
    Charset declared = Encodings.declared(head);
    if (declared == null) {
      return null;
    }
    Utf8Evidence evidence = new Utf8Evidence();
    evidence.count(head, 0, head.length, false);
    return evidence.isUtf8() ? null : declared;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    try {
      return in.read(target, offset, length);
    } catch (CharacterCodingException e) {
      throw new BadInputException(
          Message.of(
              "not valid " + charset + " text; name its encoding",
              Message.offer("", " with ", Setting.ENCODING.on())),
          e);
    }
  }

  /**
   * Reads each line as UTF-8 if it is that, and else as Windows-1252: leaked passwords mix them.
   */
  public void decodeEachLineAlone() {
    if (in instanceof FallbackReader reader) {
      reader.decodeEachLineAlone();
    }
  }

  /** Returns how the text begins: up to 8 KB, and from a pipe perhaps only one line. */
  public String start() {
    return new String(head, markLength, head.length - markLength, charset);
  }

  public boolean isBinary() {
    return binary;
  }

  /** Returns the length in bytes of the byte-order mark, which is not among the characters. */
  public int markLength() {
    return markLength;
  }

  /** Returns the encoding of what has been read so far. */
  public Charset charset() {
    return isFallback() ? Encodings.WINDOWS_1252 : charset;
  }

  /** Returns whether the text so far is part UTF-8 and part something else. */
  public boolean isMixed() {
    return in instanceof FallbackReader reader && reader.evidence().isMixed();
  }

  private boolean isFallback() {
    return in instanceof FallbackReader reader && reader.evidence().isLegacy();
  }

  /** Returns what the user should be told about the encoding, once all has been read. */
  public Optional<Message> notice() {
    if (isMixed()) {
      return Optional.of(
          Message.of("part UTF-8 and part not; the stray bytes were read as Windows-1252"));
    }
    return isFallback()
        ? Optional.of(
            Message.of(
                "not UTF-8, so read as Windows-1252; ",
                Message.offer("name the encoding", "use ", Setting.ENCODING.on()),
                " if that is wrong"))
        : Optional.empty();
  }
}

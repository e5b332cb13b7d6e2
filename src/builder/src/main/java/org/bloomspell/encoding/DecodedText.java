package org.bloomspell.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.Message;
import org.jspecify.annotations.Nullable;

/**
 * A user's bytes as characters. Lists, documents, settings and standard input all come through
 * here. No encoding is guessed, and bytes that do not decode are an error that names their line.
 */
public final class DecodedText extends Reader {
  public static final int HEAD_BYTES = 8192;

  /** Stands for bytes that do not decode. No valid text has half of a surrogate pair alone. */
  private static final char UNDECODABLE = '\uDC00';

  private final Reader in;
  private final Charset charset;
  private final int markLength;
  private final byte[] head;
  private Message remedy =
      Message.offer("name its encoding", "name its encoding with ", Setting.ENCODING.on());
  private long line = 1;
  private char previous;
  private boolean broken;

  private DecodedText(InputStream bytes, Charset charset, int markLength, byte[] head) {
    this.in =
        new InputStreamReader(
            bytes,
            charset
                .newDecoder()
                .replaceWith(String.valueOf(UNDECODABLE))
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE));
    this.head = head;
    this.charset = charset;
    this.markLength = markLength;
  }

  /** Picks the encoding: a byte-order mark, then {@code chosen}, then a declaration, then UTF-8. */
  public static DecodedText open(InputStream source, @Nullable Charset chosen) throws IOException {
    return open(source, chosen, UTF_8);
  }

  /** Does the same, with a project's usual encoding in place of UTF-8. */
  public static DecodedText open(InputStream source, @Nullable Charset chosen, Charset usual)
      throws IOException {
    // A PushbackInputStream would wait for more before it gave the first line back.
    InputStream in = new BufferedInputStream(source, HEAD_BYTES);
    in.mark(HEAD_BYTES);
    byte[] head = head(in);
    in.reset();
    ByteOrderMark mark =
        head.length > 0 && head[0] > 0
            ? null
            : BOMInputStream.builder()
                .setByteArray(head)
                .setByteOrderMarks(
                    ByteOrderMark.UTF_8,
                    ByteOrderMark.UTF_16LE,
                    ByteOrderMark.UTF_16BE,
                    ByteOrderMark.UTF_32LE,
                    ByteOrderMark.UTF_32BE)
                .get()
                .getBOM();
    if (mark != null) {
      in.skipNBytes(mark.length());
      return new DecodedText(in, Charset.forName(mark.getCharsetName()), mark.length(), head);
    }
    return new DecodedText(
        in,
        chosen != null ? chosen : requireNonNullElse(DeclaredEncoding.of(head), usual),
        0,
        head);
  }

  /** Opens settings or a project's word list, to which no choice of encoding applies. */
  public static DecodedText openSettings(Path file) throws IOException {
    DecodedText text = open(Files.newInputStream(file), null);
    text.remedy =
        Message.of(
            "save it as UTF-8",
            Message.offer("", ", since ", Setting.ENCODING.on(), " is only for what is checked"));
    return text;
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

  /** Gives all the text before a fault, so that a pipe's earlier lines are answered. */
  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int read = broken ? 0 : in.read(target, offset, length);
    int end = offset + read;
    for (int at = nextStop(target, offset, end); at < end; at = nextStop(target, at + 1, end)) {
      char c = target[at];
      char before = at > offset ? target[at - 1] : previous;
      if (c == '\r' || (c == '\n' && before != '\r')) {
        line++;
      } else if (c == UNDECODABLE && !Character.isHighSurrogate(before)) {
        broken = true;
        read = at - offset;
        break;
      }
    }
    previous = read > 0 ? target[offset + read - 1] : previous;
    if (broken && read == 0) {
      throw new UndecodableException(
          Message.of("line " + line + ": not valid " + charset + "; ", remedy));
    }
    return read;
  }

  /**
   * Finds what may end a line or be undecodable. One comparison for both is three times as fast.
   */
  private static int nextStop(char[] text, int from, int to) {
    int at = from;
    while (at < to && (char) (text[at] - ('\r' + 1)) < UNDECODABLE - ('\r' + 1)) {
      at++;
    }
    return at;
  }

  /** Returns a reader that goes past bad bytes, for text that is only searched for known names. */
  public Reader tolerant() {
    return in;
  }

  @Override
  public boolean ready() throws IOException {
    return in.ready();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Returns how the text begins: up to 8 KB, and from a pipe perhaps only one line. */
  public String start() {
    return new String(head, markLength, head.length - markLength, charset);
  }

  /** Returns whether it begins with a zero byte, or with more control codes than text has. */
  public boolean isBinary() {
    if (charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32")) {
      return false;
    }
    int controls = 0;
    for (byte b : head) {
      if (b == 0) {
        return true;
      }
      controls += b > 0 && b < ' ' && (b < '\b' || b > '\r') && b != 0x1A && b != 0x1B ? 1 : 0;
    }
    // PDF and PostScript begin with pages of text.
    String magic = new String(head, 0, Math.min(head.length, 5), ISO_8859_1);
    return magic.equals("%PDF-")
        || magic.equals("%!PS-")
        || controls > Math.max(2, head.length / 16);
  }

  /** Returns the length in bytes of the byte-order mark, which is not among the characters. */
  public int markLength() {
    return markLength;
  }

  public Charset charset() {
    return charset;
  }
}

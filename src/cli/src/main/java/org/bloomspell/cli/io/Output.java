package org.bloomspell.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import org.bloomspell.failure.Failure;

/** A buffered text stream that, unlike a PrintStream, does not hide a failed write. */
public final class Output {
  /** The reader went away, as {@code head} does, which is nobody's fault. */
  public static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Closed(IOException cause) {
      super(cause);
    }
  }

  /** A terminal's text styles. */
  public enum Style {
    BOLD("1"),
    FAINT("2"),
    RED("31"),
    GREEN("32");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  private static final int BUFFERED = 1 << 14;
  private static final int NARROWEST = 36;
  private static final Map<String, String> PLAIN =
      Map.of(
          "ε", "epsilon", "×", "x", "·", "*", "−", "-", "█", "#", "░", ".", "…", ".", "’", "'", "“",
          "\"", "”", "\"");

  private final OutputStream stream;
  private final boolean terminal;
  private final boolean colour;
  private Charset charset;
  private final IntSupplier width;
  private final StringBuilder pending = new StringBuilder();

  public Output(OutputStream stream, boolean terminal, boolean colour) {
    this(stream, terminal, colour, UTF_8, () -> Integer.MAX_VALUE);
  }

  public Output(
      OutputStream stream, boolean terminal, boolean colour, Charset charset, IntSupplier width) {
    this.width = width;
    this.charset = charset;
    this.stream = stream;
    this.terminal = terminal;
    this.colour = terminal && colour;
  }

  /** Spells out control characters, so that a user's text cannot drive the terminal. */
  public static String visible(String text) {
    StringBuilder safe = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        safe = safe == null ? new StringBuilder(text.substring(0, i)) : safe;
        safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else if (safe != null) {
        safe.append(c);
      }
    }
    return safe == null ? text : safe.toString();
  }

  public boolean isTerminal() {
    return terminal;
  }

  /** Writes the rest in another encoding. */
  void encodeAs(Charset other) {
    flush();
    charset = other;
  }

  public boolean canHold(String text) {
    return charset.equals(UTF_8) || charset.newEncoder().canEncode(text);
  }

  /** Returns the terminal's width, which takes some milliseconds to find. A file has no limit. */
  public int columns() {
    return terminal ? width.getAsInt() : Integer.MAX_VALUE;
  }

  /**
   * Prints a label and then text, which wraps between words to fit, and stays clear of the label.
   */
  public void wrapped(String label, String text) {
    int room =
        label.length() + text.length() <= NARROWEST
            ? NARROWEST
            : Math.max(NARROWEST, columns()) - label.length();
    String prefix = label;
    String rest = text;
    while (rest.length() > room && rest.indexOf(' ') > 0) {
      int end = Math.max(rest.lastIndexOf(' ', room), rest.indexOf(' '));
      line(prefix + rest.substring(0, end));
      prefix = " ".repeat(label.length());
      rest = rest.substring(end + 1);
    }
    line(prefix + rest);
  }

  public boolean hasColour() {
    return colour;
  }

  public String styled(Style style, String text) {
    return colour ? "\033[" + style.code + "m" + text + "\033[0m" : text;
  }

  public void print(String text) {
    pending.append(text);
    if (pending.length() >= BUFFERED) {
      flush();
    }
  }

  public void line(String text) {
    pending.append(text);
    print("\n");
  }

  /** Writes bytes exactly. A terminal is shown them as text instead. */
  public void print(byte[] bytes) {
    if (terminal) {
      new String(bytes, UTF_8).lines().forEach(line -> line(visible(line.replace("\t", "    "))));
    } else {
      flush();
      write(bytes);
    }
  }

  public void flush() {
    byte[] bytes =
        (terminal && !charset.equals(UTF_8) ? inCodePage(pending) : pending.toString())
            .getBytes(charset);
    pending.setLength(0);
    write(bytes);
  }

  /** What a console's code page lacks is spelled out, where Java would print a question mark. */
  private String inCodePage(CharSequence text) {
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder shown = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      String letter = Character.toString(point);
      shown.append(
          encoder.canEncode(letter)
              ? letter
              : PLAIN.getOrDefault(letter, String.format(Locale.ROOT, "\\u%04x", point)));
    }
    return shown.toString();
  }

  Charset charset() {
    return charset;
  }

  private void write(byte[] bytes) {
    try {
      stream.write(bytes);
      stream.flush();
    } catch (IOException e) {
      throw isBrokenPipe(e) ? new Closed(e) : new Failure("standard output", e);
    }
  }

  /** Java gives only the system's message, which is translated, so we break a pipe to compare. */
  private static boolean isBrokenPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    try {
      java.nio.channels.Pipe pipe = java.nio.channels.Pipe.open();
      try (WritableByteChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException broken) {
      return message.equals(broken.getMessage()) || message.contains("pipe");
    }
    return message.contains("pipe");
  }
}

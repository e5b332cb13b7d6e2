package org.bloomspell.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.jspecify.annotations.Nullable;

/** Cuts a document into passages: at line ends where it can, and never inside a word. */
public final class Passages {
  /** The longest document, in characters, of a syntax that must be parsed whole. */
  public static final int MAX_WHOLE = 16 << 20;

  /** What switches checking off. */
  public static final String OFF = "bloomspell:" + "off";

  private static final int FIRST_SIZE = 1 << 13;
  private static final int DEFAULT_SIZE = 1 << 17;
  private static final int LONGEST_LINE = 1 << 19;

  private final Reader reader;
  private final boolean whole;
  private @Nullable Place place = new Place();
  private final Directives directives = new Directives();
  private char[] buffer;
  private @Nullable Passage lastOff;
  private int size;
  private long offset;
  private boolean ended;

  /**
   * Starts at the beginning of a document.
   *
   * @param whole whether it must stay in one piece, to be parsed
   */
  public Passages(Reader reader, boolean whole) {
    this(reader, whole, FIRST_SIZE);
  }

  /** Also takes the expected length, so that a short text gets a short buffer. */
  public Passages(Reader reader, boolean whole, long length) {
    this.buffer = new char[(int) Math.min(length > 0 ? length + 1 : FIRST_SIZE, FIRST_SIZE)];
    this.reader = reader;
    this.whole = whole;
  }

  /** Returns a whole text as one passage. */
  public static Passage of(String text) {
    char[] characters = text.toCharArray();
    return new Passage(characters, 0, new Place(), new Directives().silenced(characters), true);
  }

  /** Makes it count no lines. */
  public Passages withoutPlaces() {
    place = null;
    return this;
  }

  /**
   * Returns the {@link #OFF} that is still in force after what has been read, as a passage, or
   * null.
   */
  public @Nullable Passage unclosed() {
    return directives.isOff() ? lastOff : null;
  }

  /** Returns the next passage, or null after the last. */
  public @Nullable Passage next() throws IOException {
    int cut = 0;
    while (cut == 0) {
      fill();
      if (size == 0) {
        return null;
      }
      cut = ended ? size : cut();
      if (cut == 0) {
        buffer =
            Arrays.copyOf(buffer, Math.min(Math.max(FIRST_SIZE, 2 * buffer.length), MAX_WHOLE + 1));
      }
    }
    char[] text = Arrays.copyOf(buffer, cut);
    size -= cut;
    System.arraycopy(buffer, cut, buffer, 0, size);
    Passage passage =
        new Passage(
            text,
            offset,
            place == null ? null : place.copy(),
            directives.silenced(text),
            ended && offset == 0);
    int off = directives.openedAt();
    if (off >= 0) {
      lastOff =
          new Passage(
              OFF.toCharArray(),
              offset + off,
              place == null ? null : passage.cursor().moveTo(off),
              List.of(),
              false);
    }
    offset += cut;
    if (!ended && place != null) {
      place.advance(text, 0, cut);
    }
    return passage;
  }

  private void fill() throws IOException {
    while (!ended && size < buffer.length) {
      int read = reader.read(buffer, size, buffer.length - size);
      ended = read < 0;
      size += Math.max(0, read);
    }
    if (size > MAX_WHOLE) {
      throw new BadInputException(
          Message.of(
              String.format(
                  Locale.ROOT,
                  "longer than the limit of %,d characters for markup; split it, or ",
                  MAX_WHOLE),
              Message.checkAsPlainText()));
    }
  }

  /** Returns where to cut the full buffer, or 0 if it should grow first. */
  private int cut() {
    if (whole || size < DEFAULT_SIZE) {
      return 0;
    }
    int cut = after(Letters::isLineEnd);
    // A word that is broken at the end of a line stays with its other half.
    for (int at = cut; at > 3 && cut - at < FIRST_SIZE; at--) {
      if (buffer[at - 1] == '\n' && buffer[at - 2] != '-' && buffer[at - 3] != '-') {
        return at;
      }
    }
    if (cut > 0 || size < LONGEST_LINE) {
      return cut;
    }
    cut = after(Letters::isSpace);
    if (cut == 0) {
      cut = after(c -> !Character.isSurrogate((char) c) && !WordScanner.isRunCharacter(c));
    }
    if (cut == 0) {
      // One endless run: leave enough of it that both pieces are too long to pass for a word.
      cut = size - WordScanner.MAX_RUN - 1;
      cut -= Character.isLowSurrogate(buffer[cut]) ? 1 : 0;
    }
    return cut;
  }

  private int after(IntPredicate boundary) {
    int at = size;
    while (at > 0 && !boundary.test(buffer[at - 1])) {
      at--;
    }
    return at;
  }
}

package org.bloomspell.encoding;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import org.bloomspell.failure.BadInputException;
import org.jspecify.annotations.Nullable;

/** Lines ended by LF, CRLF or CR, of bounded length. */
public final class Lines {
  public static final int MAX_LENGTH = 1 << 20;

  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int limit;
  private boolean afterReturn;
  private long number;

  private final char otherEnd;
  private final int maxLength;
  private boolean ended;

  public Lines(Reader reader) {
    this(reader, true);
  }

  /** Reads lines that a CR ends too, or that keep each CR. */
  public Lines(Reader reader, boolean endAtReturn) {
    this(reader, endAtReturn, MAX_LENGTH);
  }

  public Lines(Reader reader, boolean endAtReturn, int maxLength) {
    this.maxLength = maxLength;
    this.reader = reader;
    this.otherEnd = endAtReturn ? '\r' : '\n';
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String next() throws IOException {
    StringBuilder start = null;
    while (position < limit || refill()) {
      if (afterReturn) {
        afterReturn = false;
        position += buffer[position] == '\n' ? 1 : 0;
        continue;
      }
      int from = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != otherEnd) {
        position++;
      }
      String piece = new String(buffer, from, position - from);
      if (start != null && start.length() + piece.length() > maxLength) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "line %d is longer than the limit of %,d characters; break it into shorter lines",
                number + 1,
                maxLength));
      }
      ended = position < limit;
      if (ended) {
        afterReturn = buffer[position++] == '\r';
        number++;
        return start == null ? piece : start.append(piece).toString();
      }
      start = start == null ? new StringBuilder(piece) : start.append(piece);
    }
    if (start == null) {
      return null;
    }
    number++;
    return start.toString();
  }

  private boolean refill() throws IOException {
    position = 0;
    limit = Math.max(0, reader.read(buffer, 0, buffer.length));
    return limit > 0;
  }

  /** Returns the number of the line last returned, counting from 1. */
  public long number() {
    return number;
  }

  /** Returns whether that line had an end, which a last one may lack. */
  public boolean wasEnded() {
    return ended;
  }

  /** Returns whether the next line may have to be waited for, so that answers should be sent. */
  public boolean mayBlock() {
    for (int i = afterReturn ? position + 1 : position; i < limit; i++) {
      if (buffer[i] == '\n' || buffer[i] == otherEnd) {
        return false;
      }
    }
    return true;
  }
}

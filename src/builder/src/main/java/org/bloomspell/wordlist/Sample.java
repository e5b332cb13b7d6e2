package org.bloomspell.wordlist;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.io.IOUtils;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.text.Letters;

/**
 * The start of a list, from which its form is detected.
 *
 * @param lines its first whole lines, trimmed, without blanks and comments
 */
record Sample(String text, List<String> lines) {
  static final int CHARACTERS = 1 << 16;

  /** Begins the lines around a list that was copied out of Markdown. */
  static final String FENCE = "```";

  private static final int LINES = 1000;

  /** Takes a sample, and leaves the reader where it was. */
  static Sample peek(BufferedReader reader, boolean phrases) throws IOException {
    char[] head = new char[CHARACTERS];
    reader.mark(CHARACTERS + 1);
    int size = IOUtils.read(reader, head);
    reader.reset();
    String text = new String(head, 0, size);
    int lastEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
    String whole = size == CHARACTERS && lastEnd > 0 ? text.substring(0, lastEnd) : text;
    return new Sample(
        text,
        whole
            .lines()
            .map(Letters::trim)
            .filter(line -> !line.isEmpty() && !isComment(line, phrases))
            .limit(LINES)
            .toList());
  }

  /** Reads all of a file that cannot be streamed, up to a limit. */
  static String whole(Reader reader, int limit, String what) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[1 << 13];
    for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
      if (text.append(buffer, 0, read).length() > limit) {
        throw new BadInputException(
            "over the limit of "
                + limit / 1_000_000
                + " million characters for "
                + what
                + "; check that it is the right file");
      }
    }
    return text.toString();
  }

  /** A phrase may start with a number sign, as "#10 screws" and "#metoo" do. */
  static boolean isComment(String line, boolean phrases) {
    return (phrases ? isSetOffMark(line, '#') : line.startsWith("#"))
        || line.startsWith("//")
        || isSetOffMark(line, ';')
        || line.startsWith("% ")
        || line.startsWith(FENCE);
  }

  /** Returns whether a line starts with a mark, perhaps repeated, that no text follows directly. */
  private static boolean isSetOffMark(String line, char mark) {
    int end = 0;
    while (end < line.length() && line.charAt(end) == mark) {
      end++;
    }
    return end > 0 && (end == line.length() || line.charAt(end) == ' ');
  }

  boolean isPartial() {
    return text.length() == CHARACTERS;
  }

  /** Returns the text as a list of its own, which is not cut short in the middle of anything. */
  String complete(ListFormat format) throws IOException {
    if (!isPartial()) {
      return text;
    }
    if (format == ListFormat.JSON || format == ListFormat.JSONL) {
      return JsonList.closed(text);
    }
    return text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
  }

  String first() {
    return lines.isEmpty() ? "" : lines.get(0);
  }

  long count(Predicate<String> test) {
    return lines.stream().filter(test).count();
  }

  /** Returns whether at least half the lines pass a test. */
  boolean mostly(Predicate<String> test) {
    return !lines.isEmpty() && 2 * count(test) >= lines.size();
  }
}

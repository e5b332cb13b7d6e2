package org.bloomspell.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** Detects a file's encoding from its first bytes. */
final class Encodings {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);
  private static final int DECLARATION_BYTES = 1024;
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?:\\s*<\\?xml[^>]{1,80}encoding=|\\s*<(?!\\?php)(?s:.*?)(?<=<)meta[^>]{1,80}charset=|(?:#!.*\\R)?[#%].{0,40}coding[:=]"
              + " ?|personal_ws-\\S+ \\S+ \\d+ )[\"']?([\\w-]{3,30})",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern GETTEXT_DECLARATION =
      Pattern.compile(
          "(?m)^msgid \"\"\\Rmsgstr"
              + " \"\"\\R(?:\".*\\R){0,40}?\"Content-Type:.*charset=([\\w-]{3,30})");

  private Encodings() {}

  static @Nullable ByteOrderMark mark(byte[] head) {
    for (ByteOrderMark mark : MARKS) {
      if (head.length >= mark.length()
          && Arrays.equals(head, 0, mark.length(), mark.getBytes(), 0, mark.length())) {
        return mark;
      }
    }
    return null;
  }

  /** Returns whether bytes have a zero, or more control codes than text has. */
  static boolean looksBinary(byte[] head) {
    // These begin with pages of text.
    String magic = new String(head, 0, Math.min(head.length, 5), ISO_8859_1);
    if (magic.equals("%PDF-") || magic.equals("%!PS-")) {
      return true;
    }
    int controls = 0;
    for (byte b : head) {
      if (b == 0) {
        return true;
      }
      if (b < ' ' && isOddControl(b)) {
        controls++;
      }
    }
    return controls > 2 && controls > head.length / 16;
  }

  private static boolean isOddControl(int c) {
    return c >= 0 && c < ' ' && (c < '\b' || c > '\r') && c != 0x1A && c != 0x1B;
  }

  /** Returns the byte order in which unmarked bytes read as UTF-16 text, if one does. */
  static @Nullable Charset unmarkedUtf16(byte[] head) {
    int little = plausibility(new String(head, 0, head.length & ~1, UTF_16LE));
    int big = plausibility(new String(head, 0, head.length & ~1, UTF_16BE));
    if (Math.max(little, big) <= 0) {
      return null;
    }
    return little >= big ? UTF_16LE : UTF_16BE;
  }

  /** Counts characters of the alphabets, which a wrong byte order turns into ideographs. */
  private static int plausibility(String text) {
    int alphabetic = 0;
    int impossible = 0;
    int likeText = 0;
    // The head may end in the middle of a surrogate pair.
    int end = text.endsWith("\uFFFD") ? text.length() - 1 : text.length();
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (c == 0) {
        return 0;
      }
      likeText += Character.isLetter(c) || Character.isWhitespace(c) ? 1 : 0;
      alphabetic += c < 0x80 ? 2 : c < 0x700 ? 1 : 0;
      impossible +=
          isOddControl(c) || c == '\uFFFD' || Character.getType(c) == Character.PRIVATE_USE ? 1 : 0;
    }
    boolean plausible =
        impossible <= end / 100 && alphabetic >= (end + 3) / 4 && likeText >= end / 4;
    return plausible ? alphabetic : 0;
  }

  /**
   * Returns the legacy encoding that an XML, HTML, script, gettext or Aspell header names, if any.
   */
  static @Nullable Charset declared(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, DECLARATION_BYTES), ISO_8859_1);
    // Source code may quote a declaration, so one counts only where its format puts it.
    Matcher matcher = DECLARATION.matcher(start);
    if (!matcher.lookingAt()) {
      String all =
          start.startsWith("#") || start.startsWith("msgid") ? new String(head, ISO_8859_1) : "";
      matcher = GETTEXT_DECLARATION.matcher(all.contains("msgid") ? all : "");
      if (!matcher.find()) {
        return null;
      }
    }
    try {
      Charset charset = Charset.forName(matcher.group(1).replaceFirst("(?i)^latin-", "latin"));
      // Files that say Latin-1 or ASCII mostly mean Windows-1252, which is the fallback anyway.
      boolean adds =
          !charset.name().startsWith("UTF")
              && !Set.of(ISO_8859_1, US_ASCII, WINDOWS_1252).contains(charset);
      return adds ? charset : null;
    } catch (IllegalArgumentException unknownName) {
      return null;
    }
  }
}

package org.bloomspell.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.ErrorReportConfiguration;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.core.json.ByteSourceJsonBootstrapper;
import com.fasterxml.jackson.core.util.BufferRecycler;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the encoding that a file's own format declares. */
public final class DeclaredEncoding {
  private static final int HEADER_BYTES = 1024;

  /** Source code may quote a declaration, so one counts only where its format puts it. */
  private static final Pattern HEADER =
      Pattern.compile(
          "(?:\\s*<\\?xml[^>]{1,80}encoding=|\\s*<(?!\\?php)(?s:.*?)(?<=<)meta[^>]{1,80}charset="
              + "|(?:#!.*\\R)?[#%].{0,40}coding[:=] ?|personal_ws-\\S+ \\S+ \\d+ )"
              + "[\"']?([\\w-]{3,30})",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern GETTEXT =
      Pattern.compile(
          "(?m)^msgid \"\"\\Rmsgstr \"\"\\R(?:\".*\\R){0,40}?"
              + "\"Content-Type:.*charset=([\\w-]{3,30})");

  private DeclaredEncoding() {}

  /**
   * Returns the encoding that a person or a header names.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static Charset named(String name) {
    try {
      return Charset.forName(name.replaceFirst("(?i)^latin-", "latin"));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          name + " is not an encoding such as UTF-8, ISO-8859-2 or windows-1251", e);
    }
  }

  /**
   * Returns that of JSON, or of an XML, HTML, script, gettext or Aspell header, if there is one.
   */
  static @Nullable Charset of(byte[] head) throws IOException {
    String start = new String(head, 0, Math.min(head.length, HEADER_BYTES), ISO_8859_1);
    if (start.startsWith("\0") || start.startsWith("\0", 1)) {
      return ofJson(head);
    }
    Matcher matcher = HEADER.matcher(start);
    if (!matcher.lookingAt()) {
      String all =
          start.startsWith("#") || start.startsWith("msgid") ? new String(head, ISO_8859_1) : "";
      matcher = GETTEXT.matcher(all.contains("msgid") ? all : "");
      if (!matcher.find()) {
        return null;
      }
    }
    try {
      Charset charset = named(matcher.group(1));
      // A header that reads as ASCII cannot be UTF-16. Browsers read Latin-1 as windows-1252.
      return charset.name().startsWith("UTF") || charset.equals(US_ASCII)
          ? UTF_8
          : charset.equals(ISO_8859_1) ? Charset.forName("windows-1252") : charset;
    } catch (IllegalArgumentException unknownName) {
      return null;
    }
  }

  private static @Nullable Charset ofJson(byte[] head) throws IOException {
    IOContext context =
        new IOContext(
            StreamReadConstraints.defaults(),
            StreamWriteConstraints.defaults(),
            ErrorReportConfiguration.defaults(),
            new BufferRecycler(),
            ContentReference.unknown(),
            false);
    try {
      Charset charset =
          Charset.forName(
              new ByteSourceJsonBootstrapper(context, head, 0, head.length)
                  .detectEncoding()
                  .getJavaName());
      return new String(head, charset).matches("(?s)\\s*[\\[{]\\s*[\\[{\"].*") ? charset : null;
    } catch (CharConversionException notJson) {
      return null;
    }
  }
}

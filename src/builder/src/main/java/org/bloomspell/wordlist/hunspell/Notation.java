package org.bloomspell.wordlist.hunspell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.encoding.DecodedText;
import org.bloomspell.failure.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * How a dictionary writes its text and flags. Its files are read as Latin-1, a character a byte,
 * since flags may be bytes that are no text in the declared encoding.
 */
final class Notation {
  private static final Pattern DECLARED = Pattern.compile("(?m)^[ \t]*(SET|FLAG)[ \t]+(\\S+)");

  private static final Pattern DECLARED_ENCODING = Pattern.compile("(?m)^[ \t]*SET[ \t]");

  /** The top of ISO 8859-14, which Java lacks. */
  private static final String CELTIC =
      "\u00A0Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
          + "ŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";

  private final List<String> aliases = new ArrayList<>();
  private String encoding = ISO_8859_1.name();
  private String flagType = "";
  private final @Nullable Charset charset;

  Notation(String affixFile) throws BadInputException {
    for (Matcher line = DECLARED.matcher(affixFile); line.find(); ) {
      encoding = line.group(1).equals("SET") ? line.group(2) : encoding;
      flagType = line.group(1).equals("FLAG") ? line.group(2) : flagType;
    }
    // Flags in UTF-8 make the file UTF-8, unless it says otherwise.
    if (flagType.equals("UTF-8") && !DECLARED_ENCODING.matcher(affixFile).find()) {
      encoding = UTF_8.name();
    }
    String name = encoding.replaceFirst("(?i)^microsoft-", "").replace("TIS620-2533", "TIS-620");
    try {
      charset = name.matches("ISO-?8859-14") ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "its .aff file names the unknown encoding "
              + encoding
              + "; convert both files to UTF-8, with the line SET UTF-8",
          e);
    }
  }

  String encoding() {
    return encoding;
  }

  /** Returns the stems in the declared encoding. A byte-order mark or a choice overrides that. */
  String asDeclared(byte[] stems, @Nullable Charset chosen) throws IOException {
    DecodedText text = DecodedText.open(new ByteArrayInputStream(stems), chosen);
    if (charset == null || (chosen == null && text.markLength() == 0)) {
      return new String(stems, ISO_8859_1);
    }
    StringWriter content = new StringWriter();
    text.transferTo(content);
    if (!charset.newEncoder().canEncode(content.getBuffer())) {
      throw new BadInputException(
          "it has letters that "
              + encoding
              + " lacks; save its .aff file as UTF-8, with the line SET UTF-8");
    }
    return new String(content.toString().getBytes(charset), ISO_8859_1);
  }

  String text(String bytes) {
    if (charset != null) {
      return new String(bytes.getBytes(ISO_8859_1), charset);
    }
    StringBuilder text = new StringBuilder();
    bytes.chars().forEach(c -> text.append(c < 0xA0 ? (char) c : CELTIC.charAt(c - 0xA0)));
    return text.toString();
  }

  /** Takes an AF line. The first gives their number, so each alias lands at its own number. */
  void addAlias(String field) {
    aliases.add(aliases.isEmpty() ? "" : flags(field));
  }

  /** Returns the flags after a slash, a character each. */
  String flagsOrAlias(String field) {
    if (aliases.isEmpty()) {
      return flags(field);
    }
    int number = leadingNumber(field);
    return number >= 0 && number < aliases.size() ? aliases.get(number) : "";
  }

  String flags(String field) {
    StringBuilder flags = new StringBuilder();
    switch (flagType) {
      case "UTF-8" -> flags.append(new String(field.getBytes(ISO_8859_1), UTF_8));
      case "long" -> {
        for (int i = 0; i + 1 < field.length(); i += 2) {
          flags.append((char) ((field.charAt(i) << Byte.SIZE) | field.charAt(i + 1)));
        }
      }
      case "num" -> {
        for (String number : field.split(",", -1)) {
          if (leadingNumber(number) >= 0) {
            flags.append((char) leadingNumber(number));
          }
        }
      }
      default -> flags.append(field);
    }
    return flags.toString();
  }

  char flag(String field) {
    String flags = flags(field);
    if (flags.isEmpty()) {
      throw new IllegalArgumentException(text(field) + " is not a flag");
    }
    return flags.charAt(0);
  }

  private static int leadingNumber(String text) {
    int end = 0;
    while (end < Math.min(text.length(), 9) && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end == 0 ? -1 : Integer.parseInt(text, 0, end, 10);
  }
}

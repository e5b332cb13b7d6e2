package org.bloomspell.check.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.bloomspell.text.Letters;

/**
 * Finds a file's digest in other text. A text is indexed by every eighth piece of its runs that
 * look encoded, so a digest is found wherever in a run it starts, and even if it is cut short.
 */
final class Digests {
  private static final List<String> ALGORITHMS =
      List.of(
          "MD5",
          "SHA-1",
          "SHA-224",
          "SHA-256",
          "SHA-384",
          "SHA-512",
          "SHA-512/256",
          "SHA3-256",
          "SHA3-384",
          "SHA3-512");

  private static final int PIECE = 8;

  /** The length of digest that is searched for. It always covers one indexed piece. */
  private static final int ENOUGH = 2 * PIECE;

  private static final int MOST_FIELDS = 8;
  private static final int LONGEST_LISTING = 600;
  private static final Pattern SEPARATORS = Pattern.compile("[\\s=(),*\"':]+");
  private static final Pattern NUMBER = Pattern.compile("(?=.*\\d)\\p{XDigit}{8,}");
  private static final Pattern LABEL = Pattern.compile("\\P{Ll}*|\\w*\\d\\w*");

  private Digests() {}

  /** Returns the start of each usual digest of some bytes, in each usual encoding. */
  static List<String> of(byte[] content) {
    List<byte[]> digests = new ArrayList<>();
    // Git may have changed the line ends since the digest was taken.
    String text = new String(content, ISO_8859_1);
    for (String form : new LinkedHashSet<>(List.of(text, text.replace("\r\n", "\n")))) {
      ALGORITHMS.forEach(algorithm -> digests.add(digest(algorithm, form)));
      String gitObject = "blob " + form.length() + "\0" + form;
      digests.add(digest("SHA-1", gitObject));
      digests.add(digest("SHA-256", gitObject));
    }
    List<String> starts = new ArrayList<>();
    for (byte[] digest : digests) {
      byte[] reversed = new byte[digest.length];
      for (int i = 0; i < digest.length; i++) {
        reversed[i] = digest[digest.length - 1 - i];
      }
      int nixPadding = (5 - 8 * digest.length % 5) % 5;
      starts.add(HexFormat.of().formatHex(digest).substring(0, ENOUGH));
      starts.add(fold(Base64.getEncoder().encodeToString(digest).substring(0, ENOUGH)));
      starts.add(base32(digest, 0, "abcdefghijklmnopqrstuvwxyz234567"));
      // bloomspell:ignore-next-line
      starts.add(base32(reversed, nixPadding, "0123456789abcdfghijklmnpqrsvwxyz"));
    }
    return starts;
  }

  private static byte[] digest(String algorithm, String bytes) {
    try {
      return MessageDigest.getInstance(algorithm).digest(bytes.getBytes(ISO_8859_1));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java has no " + algorithm, e);
    }
  }

  private static String base32(byte[] bytes, int leadingZeros, String alphabet) {
    BigInteger number = new BigInteger(1, bytes);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= ENOUGH; i++) {
      text.append(
          alphabet.charAt(
              number.shiftRight(8 * bytes.length + leadingZeros - 5 * i).intValue() & 31));
    }
    return text.toString();
  }

  /** Makes capitals, and the two alphabets of Base64, compare equal. */
  static String fold(String text) {
    char[] folded = text.toCharArray();
    for (int at = 0; at < folded.length; at++) {
      char c = folded[at];
      folded[at] = c == '-' ? '+' : c == '_' ? '/' : c >= 'A' && c <= 'Z' ? (char) (c + 32) : c;
    }
    return new String(folded);
  }

  /** Returns the keys of which a text that holds a digest has at least one. */
  static IntStream keys(String digest) {
    return IntStream.range(0, PIECE).map(at -> key(digest, at));
  }

  private static int key(String folded, int start) {
    long key = 0;
    for (int at = start; at < start + PIECE; at++) {
      key = (key + folded.charAt(at)) * 0x9E3779B97F4A7C15L;
    }
    return (int) (key >>> 32);
  }

  /**
   * Returns the keys of a text. It also passes on each name that a line lists beside a checksum,
   * with the place, which covers the algorithms that are not computed here.
   */
  static IntStream index(String text, ObjIntConsumer<String> listed) {
    IntStream.Builder keys = IntStream.builder();
    int start = 0;
    int digits = 0;
    int capitals = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      boolean digit = c >= '0' && c <= '9';
      if (digit || Letters.isAsciiLetter(c) || c == '+' || c == '/' || c == '-' || c == '_') {
        digits += digit ? 1 : 0;
        capitals += c >= 'A' && c <= 'Z' ? 1 : 0;
        continue;
      }
      if (at - start >= ENOUGH && (digits > 0 || capitals > 3)) {
        String run = fold(text.substring(start, at));
        for (int piece = 0; piece + PIECE <= run.length(); piece += PIECE) {
          keys.add(key(run, piece));
        }
      }
      if (at - start >= PIECE && digits > 0 && NUMBER.matcher(text).region(start, at).matches()) {
        readListing(text, start, listed);
      }
      start = at + 1;
      digits = 0;
      capitals = 0;
    }
    return keys.build();
  }

  /** Reads a line of a checksum list: one file name, with numbers and labels such as SHA256. */
  private static void readListing(String text, int number, ObjIntConsumer<String> listed) {
    int start = number;
    int end = number;
    while (start > 0 && number - start < LONGEST_LISTING && text.charAt(start - 1) != '\n') {
      start--;
    }
    while (end < text.length() && end - start < LONGEST_LISTING && text.charAt(end) != '\n') {
      end++;
    }
    if (end - start >= LONGEST_LISTING) {
      return;
    }
    List<String> fields = List.of(SEPARATORS.split(text.substring(start, end), MOST_FIELDS + 1));
    List<String> names = fields.stream().filter(field -> !LABEL.matcher(field).matches()).toList();
    if (fields.size() <= MOST_FIELDS && names.size() <= 1) {
      (names.isEmpty() ? fields : names).forEach(name -> listed.accept(name, number));
    }
  }
}

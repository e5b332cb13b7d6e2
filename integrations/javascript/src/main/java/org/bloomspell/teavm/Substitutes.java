package org.bloomspell.teavm;

import static java.util.Objects.requireNonNull;

import com.dynatrace.hash4j.hashing.Hasher64;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.ClassCodes;
import org.bloomspell.filter.internal.JavaScriptClassic;
import org.bloomspell.filter.internal.JavaScriptRibbon;
import org.bloomspell.filter.internal.JavaScriptStems;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.Positions;
import org.bloomspell.filter.internal.Ribbon;
import org.bloomspell.filter.internal.StoredFilter;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** The methods that TeaVM's class library lacks, gets wrong, or does too slowly. */
public final class Substitutes {
  /** The data files that JavaScript has handed over, by name. */
  public static final Map<String, byte[]> RESOURCES = new HashMap<>();

  private static final Map<Integer, String> SCRIPTS = new HashMap<>();
  private static final Xxh64 XXH64 = new Xxh64();
  private static final long INCREMENT = Positions.next(0);
  private static final long MULTIPLIER = Positions.next(1) - INCREMENT;
  private static final long MOST_BITS_COPIED = 1 << 24;
  private static final String STRING = "java.lang.String";
  private static final String BYTE_BUFFER = "java.nio.ByteBuffer";

  private Substitutes() {}

  @Replaces("org.bloomspell.io.Resources")
  public static byte[] bytes(Class<?> owner, String name) {
    return requireNonNull(RESOURCES.get(name.substring(name.lastIndexOf('/') + 1)), name);
  }

  /** The package ships the tables of English. */
  @Replaces("org.bloomspell.suggest.EnglishData")
  public static byte @Nullable [] find(String name) {
    return RESOURCES.get(name);
  }

  @Replaces("org.bloomspell.text.Letters")
  public static String scriptOf(int c) {
    return SCRIPTS.computeIfAbsent(c, key -> findScript(key));
  }

  @JSBody(
      params = "c",
      script =
          """
          var letter = String.fromCodePoint(c);
          var names = ('Latin Cyrillic Greek Common Inherited Han Hiragana Katakana Thai Lao Khmer'
              + ' Myanmar Arabic Hebrew Armenian Georgian Hangul Devanagari Bengali Gurmukhi Gujarati'
              + ' Oriya Tamil Telugu Kannada Malayalam Sinhala Tibetan Ethiopic Coptic Syriac Thaana'
              + ' Nko Mongolian Cherokee Tifinagh Bopomofo').split(' ');
          for (var i = 0; i < names.length; i++) {
            if (new RegExp('\\\\p{Script=' + names[i] + '}', 'u').test(letter)) {
              return names[i].toUpperCase();
            }
          }
          return 'UNKNOWN';
          """)
  private static native String findScript(int c);

  /** JavaScript has one thread. */
  @Replaces("java.lang.invoke.VarHandle")
  public static void acquireFence() {}

  @Replaces("java.lang.Runtime")
  public static long maxMemory(Runtime runtime) {
    return Integer.MAX_VALUE;
  }

  /** TeaVM has no {@code multiplyHigh}, and a BigInt needs none. */
  @Replaces("org.bloomspell.filter.internal.Positions")
  public static long reduce(long state, long range) {
    return scale(state, range);
  }

  /** TeaVM makes a BigInt of a constant at each use, so the generator's is worked out once. */
  @Replaces("org.bloomspell.filter.internal.Positions")
  public static long next(long state) {
    return state * MULTIPLIER + INCREMENT;
  }

  @JSBody(
      params = {"state", "range"},
      script = "return (BigInt.asUintN(64, state) * range) >> BigInt(64);")
  private static native long scale(long state, long range);

  @Replaces("java.util.Locale")
  @SuppressWarnings("deprecation") // Java 17 has no other way.
  public static Locale forLanguageTag(String tag) {
    int end = (tag + "-").indexOf('-');
    return new Locale(
        tag.substring(0, end).equals("und") ? "" : tag.substring(0, end).toLowerCase(Locale.ROOT));
  }

  @Replaces(STRING)
  public static String toLowerCase(String text, Locale locale) {
    return lower(text, locale.getLanguage().equals("tr"));
  }

  @Replaces(STRING)
  public static String toUpperCase(String text, Locale locale) {
    return upper(text, locale.getLanguage().equals("tr"));
  }

  @JSBody(
      params = {"s", "tr"},
      script = "return tr ? s.toLocaleLowerCase('tr') : s.toLowerCase();")
  private static native String lower(String s, boolean tr);

  @JSBody(
      params = {"s", "tr"},
      script = "return tr ? s.toLocaleUpperCase('tr') : s.toUpperCase();")
  private static native String upper(String s, boolean tr);

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  public static native String normalize(String text, String form);

  /** hash4j needs a VarHandle. */
  @Replaces("com.dynatrace.hash4j.hashing.Hashing")
  public static @Nullable Hasher64 xxh64(long seed) {
    return null;
  }

  @Replaces("org.bloomspell.filter.internal.KeyHasher")
  public static long hash(KeyHasher hasher, String key) {
    byte[] bytes = Xxh64.utf8(key);
    return XXH64.hash(bytes, bytes.length, new Halves(hasher.seed())).toLong();
  }

  @Replaces("org.bloomspell.filter.internal.ClassCodes")
  public static ClassCodes.Lookup lookup(ClassCodes codes, Bits bits, KeyHasher hasher) {
    return new JavaScriptStems(codes, bits, hasher.seed());
  }

  @Replaces("org.bloomspell.filter.internal.Ribbon")
  public static Ribbon.Lookup lookup(Ribbon ribbon, Bits bits) {
    return new JavaScriptRibbon(ribbon, bits);
  }

  /** A large filter is not copied, so that it loads at once. */
  @Replaces("org.bloomspell.filter.internal.StoredFilter")
  public static Predicate<String> keys(StoredFilter filter) {
    if (filter.shape().style().ignoreCase()) {
      return filter::holds;
    }
    if (filter.kind() == FilterKind.COMPACT) {
      return key -> filter.mightContain(Xxh64.briefly(key));
    }
    return filter.kind() == FilterKind.CLASSIC && filter.bitSize() <= MOST_BITS_COPIED
        ? new JavaScriptClassic(filter)
        : filter::holds;
  }

  @Replaces("org.bloomspell.filter.internal.KeyHasher")
  public static byte[] bytes(String key) {
    return Xxh64.utf8(key);
  }

  @Replaces(STRING)
  public static Stream<String> lines(String text) {
    return text.isEmpty() ? Stream.empty() : Arrays.stream(text.split("\n"));
  }

  @Replaces(BYTE_BUFFER)
  public static ByteBuffer slice(ByteBuffer buffer, int offset, int length) {
    return buffer.duplicate().position(0).limit(offset + length).position(offset).slice();
  }

  @Replaces("java.util.zip.CRC32")
  public static void update(CRC32 crc, ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    crc.update(bytes, 0, bytes.length);
  }

  @Replaces("java.util.List")
  public static <T> Stream<T> parallelStream(List<T> list) {
    return list.stream();
  }

  /** A typed array must start at a multiple of its element's size, so the bytes are copied. */
  @Replaces(BYTE_BUFFER)
  public static LongBuffer asLongBuffer(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.duplicate().get(bytes);
    return ByteBuffer.wrap(bytes).order(buffer.order()).asLongBuffer();
  }
}

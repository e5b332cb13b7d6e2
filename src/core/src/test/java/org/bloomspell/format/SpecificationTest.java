package org.bloomspell.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.dynatrace.hash4j.hashing.Hashing;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.HashLayout;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.KeyStyle;
import org.bloomspell.filter.internal.Layout;
import org.bloomspell.filter.internal.Positions;
import org.bloomspell.filter.internal.Shape;
import org.bloomspell.testing.Keys;
import org.bloomspell.testing.Tables;
import org.bloomspell.text.WordRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the product to docs/file-format.md: its vectors, and a reader that follows its words. */
class SpecificationTest {
  private static final String PAGE = "file-format.md";

  @Test
  void hashVectorsHold() throws IOException {
    for (List<String> row : Tables.under(PAGE, "Hashes")) {
      assertThat(
              HexFormat.of()
                  .toHexDigits(new KeyHasher(Long.parseLong(row.get(1))).hash(row.get(0))))
          .isEqualTo(row.get(2));
    }
  }

  @Test
  void vectorsOfBytesAndNumbersHold() throws IOException {
    for (List<String> row : Tables.under(PAGE, "Hashes of numbers")) {
      KeyHasher hasher = new KeyHasher(Long.parseLong(row.get(2)));
      assertThat(hasher.hash(Long.parseLong(row.get(0))))
          .isEqualTo(hasher.hash(HexFormat.ofDelimiter(" ").parseHex(row.get(1))))
          .isEqualTo(HexFormat.fromHexDigitsToLong(row.get(3)));
    }
  }

  @Test
  void positionVectorsHold() throws IOException {
    for (List<String> row : Tables.under(PAGE, "Positions of `apple`")) {
      Shape shape =
          new Shape(
              FilterKind.valueOf(row.get(0).toUpperCase(Locale.ROOT)),
              Long.parseLong(row.get(1)),
              Integer.parseInt(row.get(2)),
              0,
              1,
              0.5,
              Long.decode(row.get(3)),
              KeyStyle.VERBATIM);
      assertThat(
              Arrays.toString(
                  ((HashLayout) Layout.of(shape, Bits.allocate(1)))
                      .positions(new KeyHasher(0).hash("apple"))))
          .isEqualTo("[" + row.get(4) + "]");
    }
  }

  @Test
  void wordRuleVectorsHold() throws IOException {
    for (List<String> row : Tables.under(PAGE, "Keys asked")) {
      String word =
          Pattern.compile("<U\\+(\\w+)>")
              .matcher(row.get(0))
              .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
      List<String> asked = new ArrayList<>();
      WordRules.of(false, Locale.forLanguageTag(row.get(1))).isKnown(word, key -> !asked.add(key));
      assertThat(String.join(", ", asked)).isEqualTo(row.get(2));
    }
  }

  @Test
  void wholeFileVectorHolds() throws IOException {
    String dump =
        Files.readString(Path.of("docs", PAGE))
            .replaceFirst("(?s).*```hex\n(.*?)```.*", "$1")
            .replaceAll("\\s", "");
    assertThat(
            HexFormat.of()
                .formatHex(
                    Keys.bytes(
                        Keys.filter(
                            FilterOptions.defaults().withEpsilon(0.5).withWordRules(Locale.ENGLISH),
                            List.of("apple", "café")))))
        .isEqualTo(dump);
  }

  @ParameterizedTest
  @EnumSource(names = "COMPACT", mode = EnumSource.Mode.EXCLUDE)
  void readerWrittenFromThePageAgrees(FilterKind kind) {
    Filter filter =
        Keys.filter(
            FilterOptions.defaults().withKind(kind).withEpsilon(0.02).withSeed(-3),
            Keys.numbered("é", 700));
    PageReader reader = new PageReader(Keys.bytes(filter));
    assertThat(Keys.numbered("é", 5000))
        .allMatch(key -> reader.contains(key) == filter.mightContain(key));
  }

  private record PageReader(ByteBuffer file) {
    PageReader(byte[] bytes) {
      this(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN));
    }

    boolean contains(String key) {
      long hash = Hashing.xxh64(file.getLong(16)).hashBytesToLong(key.getBytes(UTF_8));
      int k = file.getShort(14);
      long m = file.getLong(24);
      long[] x = states(hash);
      IntStream each = IntStream.range(0, k);
      return switch (file.get(10)) {
        case 1 -> each.allMatch(i -> field(reduce(x[i], m), 1) != 0);
        case 2 -> each.allMatch(i -> field(i * (m / k) + reduce(x[i], m / k), 1) != 0);
        case 3 ->
            each.allMatch(i -> field(512 * reduce(x[0], m / 512) + (x[i + 1] >>> 55), 1) != 0);
        case 4 -> each.allMatch(i -> field(4 * reduce(x[i], m / 4), 4) != 0);
        default -> fuseContains(hash, m);
      };
    }

    private boolean fuseContains(long hash, long m) {
      int w = file.get(56);
      int s = file.get(57);
      long z = hash + file.getInt(60) * 0x9E3779B97F4A7C15L;
      z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
      z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
      long[] x = states(z ^ (z >>> 31));
      long first = reduce(x[0], (m / w >> s) - 2);
      return IntStream.range(0, 3)
              .mapToLong(j -> field(w * (((first + j) << s) + (x[j + 1] >>> (64 - s))), w))
              .reduce(0, (a, b) -> a ^ b)
          == x[4] >>> (64 - w);
    }

    private static long[] states(long first) {
      return LongStream.iterate(first, state -> state * 0xD1342543DE82EF95L + 1)
          .limit(20)
          .toArray();
    }

    private static long reduce(long state, long range) {
      return new BigInteger(Long.toUnsignedString(state))
          .multiply(BigInteger.valueOf(range))
          .shiftRight(64)
          .longValue();
    }

    private long field(long start, int width) {
      return LongStream.range(start, start + width)
          .map(bit -> (file.get((int) (112 + bit / 8)) >> (bit % 8) & 1L) << (bit - start))
          .sum();
    }
  }

  @Test
  void compactFileVectorHolds() throws IOException {
    String dump =
        Files.readString(Path.of("docs", PAGE))
            .replaceFirst("(?s).*```compact\n(.*?)```.*", "$1")
            .replaceAll("\\s", "");
    Filter filter = FilterFile.wrap(ByteBuffer.wrap(HexFormat.of().parseHex(dump)));
    assertThat(Tables.under(PAGE, "A compact file"))
        .hasSize(7)
        .allMatch(row -> filter.mightContain(row.get(0)) == row.get(1).equals("known"));
    assertThat(Positions.salted(new KeyHasher(0).hash("ba"), 0)).isEqualTo(0x712ca4f5fd1c8561L);
  }
}

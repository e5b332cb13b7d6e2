package org.bloomspell.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterBuilder;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.FilterFile;

/** Made-up keys, and filters of them. */
public final class Keys {
  private Keys() {}

  public static List<String> numbered(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(i -> prefix + i).toList();
  }

  /** Returns distinct strings of 5 to 12 lower-case letters. */
  public static List<String> words(int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () ->
                random
                    .ints(5 + random.nextInt(8), 'a', 'z' + 1)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining()))
        .distinct()
        .limit(count)
        .toList();
  }

  /**
   * Returns the words of a made-up language, whose stems take the endings of a few paradigms, with
   * gaps.
   */
  public static List<String> inflected(int count, long seed) {
    Random random = new Random(seed);
    List<String> endings =
        List.of(
            "", "a", "ą", "ami", "ach", "ów", "owi", "owie", "ski", "ska", "ie", "e", "ем", "'s");
    List<List<String>> paradigms =
        Stream.generate(() -> endings.stream().filter(ending -> random.nextInt(5) < 2).toList())
            .limit(12)
            .toList();
    Set<String> words = new LinkedHashSet<>();
    while (words.size() < count) {
      // Some stems are other stems' words, and some are so short that they meet by chance.
      String stem =
          random
              .ints(2 + random.nextInt(6), 'a', 'z' + 1)
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      for (int derived = random.nextInt(3); derived >= 0; derived--) {
        for (String ending : paradigms.get(random.nextInt(1 + random.nextInt(paradigms.size())))) {
          if (random.nextInt(30) > 0) {
            words.add(stem + ending);
          }
        }
        stem += endings.get(random.nextInt(endings.size()));
      }
    }
    return words.stream().limit(count).toList();
  }

  /**
   * Changes a few bits or bytes, mostly where a payload's tables are, and makes the checksums
   * right.
   */
  public static byte[] damaged(byte[] file, Random random) {
    return resealed(
        file,
        bytes -> {
          for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = 112 + random.nextInt(1 + random.nextInt(Math.min(400, file.length - 116)));
            bytes.put(
                at,
                (byte)
                    (random.nextInt(4) == 0
                        ? -random.nextInt(2)
                        : bytes.get(at) ^ (1 << random.nextInt(8))));
          }
        });
  }

  /** Returns a changed copy of a file, with its checksums made right. */
  public static byte[] resealed(byte[] file, Consumer<ByteBuffer> change) {
    ByteBuffer copy = ByteBuffer.wrap(file.clone()).order(ByteOrder.LITTLE_ENDIAN);
    change.accept(copy);
    for (int end : List.of(108, file.length - 4)) {
      CRC32 crc = new CRC32();
      crc.update(copy.array(), 0, end);
      copy.putInt(end, (int) crc.getValue());
    }
    return copy.array();
  }

  /** Returns a copy of a file whose first header is changed, and has the right checksum. */
  public static byte[] withHeader(byte[] file, Consumer<ByteBuffer> change) {
    byte[] copy = file.clone();
    System.arraycopy(resealed(file, change), 0, copy, 0, 112);
    return copy;
  }

  public static Filter filter(FilterOptions options, Collection<String> keys) {
    FilterBuilder builder = new FilterBuilder(options);
    keys.forEach(builder::add);
    return builder.build();
  }

  public static byte[] bytes(Filter filter) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      FilterFile.write(filter, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Returns a file's bits, without its header and checksum. */
  public static byte[] payload(byte[] file) {
    return Arrays.copyOfRange(file, 112, file.length - 4);
  }
}

package org.bloomspell.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

package org.bloomspell.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fingerprints that GitHub's upload-sarif action gives the lines of a file. It warns about any
 * result whose own fingerprint differs.
 *
 * <p>A line's hash is a polynomial, in 37, of the next 100 characters that are not spaces or tabs.
 * Every line end counts as LF, and the file ends with U+FFFF and then zeros.
 */
final class LineHashes {
  private static final int WINDOW = 100;
  private static final int BASE = 37;
  private static final long MAX_BYTES = 16 << 20;

  private final long[] hashes;
  private final Map<Long, Integer> counts = new HashMap<>();
  private int counted;

  private LineHashes(String text) {
    String packed =
        text.replace("\r\n", "\n").replace('\r', '\n').replace(" ", "").replace("\t", "")
            + '\uFFFF';
    hashes =
        IntStream.range(0, packed.length())
            .filter(at -> at == 0 || packed.charAt(at - 1) == '\n')
            .mapToLong(at -> hash(packed, at))
            .toArray();
  }

  /** Returns null for what is not an ordinary file of a size that is worth reading again. */
  static @Nullable LineHashes of(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= MAX_BYTES
          ? new LineHashes(new String(Files.readAllBytes(file), UTF_8))
          : null;
    } catch (IOException unreadable) {
      return null;
    }
  }

  private static long hash(String packed, int start) {
    long hash = 0;
    for (int at = start; at < start + WINDOW; at++) {
      hash = BASE * hash + (at < packed.length() ? packed.charAt(at) : 0);
    }
    return hash;
  }

  /**
   * Takes lines in rising order. After the colon comes the count of lines so far with that hash.
   */
  @Nullable String fingerprint(long line) {
    if (line > hashes.length) {
      return null;
    }
    while (counted < line) {
      counts.merge(hashes[counted++], 1, Integer::sum);
    }
    long hash = hashes[(int) line - 1];
    return Long.toHexString(hash) + ":" + counts.get(hash);
  }
}

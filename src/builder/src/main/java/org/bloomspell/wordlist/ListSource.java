package org.bloomspell.wordlist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one list, and the way to the files beside it.
 *
 * @param name a file name that may hint at the format; empty for standard input
 */
public record ListSource(String name, InputStream bytes, Siblings siblings) {
  /** Opens files in the same folder or archive. */
  public interface Siblings {
    /** Returns null if there is no such file. */
    @Nullable InputStream open(String name) throws IOException;
  }

  /** Describes the bytes of a file, or of a stream if {@code path} is null. */
  public static ListSource of(@Nullable Path path, InputStream bytes) {
    if (path == null) {
      return new ListSource("", bytes, name -> null);
    }
    return new ListSource(
        String.valueOf(path.getFileName()),
        bytes,
        name ->
            Files.isRegularFile(path.resolveSibling(name))
                ? Files.newInputStream(path.resolveSibling(name))
                : null);
  }

  String extension() {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Opens the affix file that belongs to a Hunspell dictionary, if this is one. */
  @Nullable InputStream affixes() throws IOException {
    if (!extension().equals("dic") || !name.contains(".")) {
      return null;
    }
    String stem = name.substring(0, name.lastIndexOf('.'));
    for (String ending : List.of(".aff", ".AFF", ".aff.gz")) {
      InputStream in = siblings.open(stem + ending);
      if (in != null) {
        return ending.endsWith(".gz") ? new GZIPInputStream(in) : in;
      }
    }
    return null;
  }
}

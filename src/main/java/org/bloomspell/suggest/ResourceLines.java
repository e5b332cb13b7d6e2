package org.bloomspell.suggest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the data files that ship beside this package's classes. */
final class ResourceLines {
  private ResourceLines() {}

  /** Returns a file's lines without its comments. */
  static List<String> of(String name) {
    try (InputStream in = requireNonNull(ResourceLines.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

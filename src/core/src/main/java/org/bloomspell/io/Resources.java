package org.bloomspell.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the data files that ship in a class's jar. Their names are absolute, since a shrinker may
 * move the class.
 */
public final class Resources {
  public static final String ROOT = "/org/bloomspell/";

  private Resources() {}

  public static byte[] bytes(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(ROOT + name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a file's lines without its comments. */
  public static List<String> lines(Class<?> owner, String name) {
    return lines(bytes(owner, name));
  }

  public static List<String> lines(byte[] file) {
    List<String> lines = new ArrayList<>();
    for (String line : new String(file, UTF_8).replace("\r", "").split("\n", -1)) {
      if (!line.isEmpty() && !line.startsWith("#")) {
        lines.add(line);
      }
    }
    return lines;
  }
}

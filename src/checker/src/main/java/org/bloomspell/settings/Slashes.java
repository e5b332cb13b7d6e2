package org.bloomspell.settings;

import java.io.File;
import java.nio.file.Path;

/** Writes paths as Git and the settings of checkers do, with slashes on every system. */
public final class Slashes {
  private Slashes() {}

  public static String of(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  public static String relative(Path base, Path path) {
    return of(base.relativize(path));
  }
}

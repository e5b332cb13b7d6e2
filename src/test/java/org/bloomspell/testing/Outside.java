package org.bloomspell.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Things that a checkout does not hold. A test is skipped without them, except in CI. */
public final class Outside {
  private Outside() {}

  /** Public data that may not be copied here, so even CI may lack it. */
  public static Path shared(String name) {
    Path folder = Path.of("..", "shared").toAbsolutePath().normalize();
    assumeTrue(Files.isDirectory(folder), folder + " is present");
    return file(folder.resolve(name));
  }

  public static Path file(Path path) {
    require(path.isAbsolute() && Files.exists(path), path + " is present");
    return path;
  }

  public static String program(String name) {
    require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(
                folder ->
                    Files.isRegularFile(
                        Path.of(folder, name + (File.separatorChar == '/' ? "" : ".exe")))),
        name + " is installed");
    return name;
  }

  /**
   * Windows lets only some users make a symbolic link. Wine 8 says that it has made one, and has
   * not.
   */
  public static Path link(Path link, Path target) {
    try {
      Files.createSymbolicLink(link, target);
    } catch (IOException refused) {
      require(false, refused.toString());
    }
    require(Files.isSymbolicLink(link), "symbolic links can be made");
    return link;
  }

  public static void require(boolean present, String what) {
    if (Boolean.getBoolean("bloomspell.everything")) {
      assertThat(present).as(what).isTrue();
    }
    assumeTrue(present, what);
  }
}

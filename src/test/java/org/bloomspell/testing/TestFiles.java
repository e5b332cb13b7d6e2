package org.bloomspell.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;

/** Writes the files that a test reads. */
public final class TestFiles {
  private TestFiles() {}

  /** Writes a file under a folder, with any folders between. */
  public static Path write(Path home, String name, String text) throws IOException {
    Path path = home.resolve(name);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  /** Builds a list into a dictionary's file. */
  public static Path build(Path list, DictionaryOptions options, Path file) throws IOException {
    DictionaryBuilder builder = DictionaryBuilder.create(options);
    builder.addList(list);
    builder.write(file);
    return file;
  }

  public static DictionaryOptions wordsAt(double epsilon) {
    return DictionaryOptions.words(Locale.ROOT, FilterOptions.defaults().withEpsilon(epsilon));
  }

  /** Gives a file a Unix mode such as rw-r-----, and returns the file. */
  public static Path setMode(Path file, String mode) throws IOException {
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  public static String modeOf(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }
}

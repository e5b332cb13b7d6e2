package org.bloomspell.check.project;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bloomspell.markup.FileTypes;
import org.bloomspell.markup.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * A file or a folder to check. The path is kept beside its name, which may not spell it exactly.
 *
 * @param named whether it was asked for itself, and not found in a folder
 * @param typeName the file name that picks its syntax and its lexer
 * @param staged the content to check in place of the file's, or null
 */
@SuppressWarnings("ArrayRecordComponent") // Two reads of a staged file need not be equal.
public record Source(
    Path path, String name, boolean named, String typeName, byte @Nullable [] staged) {
  public static final String STDIN = "-";

  public Source(Path path, String name, boolean named) {
    this(path, name, named, String.valueOf(path.getFileName()));
  }

  public Source(Path path, String name, boolean named, String typeName) {
    this(path, name, named, typeName, null);
  }

  public Source withStaged(byte[] content) {
    return new Source(path, name, named, typeName, content);
  }

  public InputStream open() throws IOException {
    return staged == null ? Files.newInputStream(path) : new ByteArrayInputStream(staged);
  }

  public long size() throws IOException {
    return staged == null ? Files.size(path) : staged.length;
  }

  /** Returns whether the content that is checked is staged, and is not the same as some bytes. */
  public boolean differsFrom(byte[] content) {
    return staged != null && !Arrays.equals(staged, content);
  }

  public static Source of(Path path) {
    return new Source(path, path.toString(), true);
  }

  /** Lets an editor's name for the language decide the type, if the file's name says nothing. */
  public Source inLanguage(String language) {
    if (Syntax.of(typeName, "") != Syntax.PLAIN || typeName.matches("(?i).*\\.te?xt")) {
      return this;
    }
    String extension = FileTypes.extensionsOf(language.isEmpty() ? "text" : language).get(0);
    if (extension.equals("txt")) {
      // Editors call any file that they do not know plain text, but a new one really is.
      return typeName.contains(".") || Files.exists(path)
          ? this
          : new Source(path, name, named, "file.txt");
    }
    boolean known = Syntax.of("file." + extension, "") != Syntax.PLAIN;
    return new Source(path, name, named, "file." + (known ? extension : "source-code"));
  }

  public static List<Source> named(List<String> names) {
    List<Source> sources = new ArrayList<>();
    for (String name : names) {
      sources.add(new Source(Path.of(name), name, true));
    }
    return sources;
  }

  public boolean isStandardInput() {
    return name.equals(STDIN) && named;
  }

  public String label() {
    return isStandardInput() ? "standard input" : name;
  }

  public Path absolute() {
    return path.toAbsolutePath().normalize();
  }

  public String fileName() {
    return String.valueOf(path.getFileName());
  }
}

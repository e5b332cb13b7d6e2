package org.bloomspell.check.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.markup.FileTypes;
import org.bloomspell.markup.Syntax;

/**
 * A file or a folder to check. The path is kept beside its name, which may not spell it exactly.
 *
 * @param named whether it was asked for itself, and not found in a folder
 * @param typeName the file name that picks its syntax and its lexer
 */
public record Source(Path path, String name, boolean named, String typeName) {
  public static final String STDIN = "-";

  public Source(Path path, String name, boolean named) {
    this(path, name, named, String.valueOf(path.getFileName()));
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

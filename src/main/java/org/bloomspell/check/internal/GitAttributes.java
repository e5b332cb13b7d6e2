package org.bloomspell.check.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of {@code .gitattributes} that says whether some files are generated or vendored.
 *
 * @param kind "generated" or "vendored"
 */
public record GitAttributes(IgnoreRules files, String kind, boolean set) {
  static final String FILE = ".gitattributes";

  private static final String PREFIX = "linguist-";

  /** Returns a folder's own lines. A file that cannot be read has none, as for Git. */
  static List<GitAttributes> read(Path folder) {
    List<GitAttributes> all = new ArrayList<>();
    try {
      for (String line : WordFiles.text(folder.resolve(FILE)).lines().toList()) {
        String[] fields = line.contains(PREFIX) ? line.strip().split("\\s+", -1) : new String[0];
        for (int i = 1; i < fields.length; i++) {
          String kind =
              fields[i].replaceFirst("^[-!]?" + PREFIX + "(generated|vendored)(=.*)?$", "$1");
          if (!kind.equals(fields[i])) {
            all.add(
                new GitAttributes(
                    IgnoreRules.of(folder, List.of(fields[0]), null),
                    kind,
                    fields[i].startsWith(PREFIX) && !fields[i].endsWith("=false")));
          }
        }
      }
    } catch (IOException unreadable) {
      return List.of();
    }
    return all;
  }
}

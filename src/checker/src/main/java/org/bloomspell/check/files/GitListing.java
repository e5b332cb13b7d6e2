package org.bloomspell.check.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.bloomspell.check.project.GitAttributes;
import org.bloomspell.settings.Slashes;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * The files under a folder that Git tracks or does not ignore. Git lists them, as its rules are
 * complex.
 */
final class GitListing {
  private static final boolean EXACT_NAMES =
      File.separatorChar == '/' && !System.getProperty("os.name").startsWith("Mac");

  private final Path base;

  /** The files, and the folders that lead to them. */
  private final Set<String> paths = new HashSet<>();

  private final List<Path> attributeFiles = new ArrayList<>();

  private GitListing(Path base) {
    this.base = base;
  }

  /** Returns null if Git is missing, refuses, or has nothing there. */
  static @Nullable GitListing of(Path folder, Consumer<String> notices) {
    GitListing listing = new GitListing(folder);
    try {
      byte[] files =
          Git.bytes(
              folder, List.of("ls-files", "-z", "--cached", "--others", "--exclude-standard"));
      for (String path : (files == null ? "" : new String(files, UTF_8)).split("\0", 0)) {
        if (path.endsWith("/" + GitAttributes.FILE) && !path.contains("\uFFFD")) {
          listing.attributeFiles.add(folder.resolve(path));
        }
        String key = key(path.endsWith("/") ? path.substring(0, path.length() - 1) : path);
        while (!key.isEmpty() && listing.paths.add(key)) {
          key = key.substring(0, Math.max(0, key.lastIndexOf('/')));
        }
      }
      if (files == null) {
        notices.accept(
            unlisted(
                folder,
                "Git refuses to list its files (if another user owns it, add it to Git's"
                    + " safe.directory)"));
        return null;
      }
      return listing.paths.isEmpty() ? null : listing;
    } catch (IOException noGit) {
      notices.accept(unlisted(folder, "Git is not installed"));
      return null;
    }
  }

  private static String unlisted(Path folder, String cause) {
    return folder + ": " + cause + ", so tracked files that match .gitignore are not checked";
  }

  /** Returns the attribute files at any depth inside a folder. */
  List<Path> attributeFilesIn(Path folder) {
    return attributeFiles.stream().filter(file -> file.startsWith(folder)).toList();
  }

  /** Some file systems spell a name with other accents or capitals than Git does. */
  private static String key(String path) {
    return EXACT_NAMES ? path : WordRules.normalize(path).toLowerCase(Locale.ROOT);
  }

  boolean has(Path absolute) {
    return paths.contains(key(Slashes.relative(base, absolute)));
  }
}

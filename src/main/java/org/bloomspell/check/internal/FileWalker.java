package org.bloomspell.check.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bloomspell.text.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files under some paths, each once and in name order. Links to folders are followed only
 * when named, as Git does, so a loop of them is harmless.
 */
public final class FileWalker {
  private static final Set<String> NEVER = Set.of(".git", ".hg", ".svn", WordFiles.PROJECT_FILE);

  private final List<String> excludes;
  private final Consumer<Failure> failures;
  private final Path here = Path.of("").toAbsolutePath();
  private final Set<Path> seen = new HashSet<>();
  private List<IgnoreRules> excluded = List.of();

  public FileWalker(List<String> excludes, Consumer<Failure> failures) {
    this.excludes = excludes.stream().map(this::anchored).toList();
    this.failures = failures;
  }

  /** Lets a pattern be written as a path: ./docs, or in full. */
  private String anchored(String pattern) {
    return pattern.startsWith("./")
        ? pattern.substring(1)
        : pattern.startsWith(here + "/") ? pattern.substring(here.toString().length()) : pattern;
  }

  public void walk(List<String> names, Consumer<String> files) {
    for (String name : names) {
      Path absolute = Path.of(name).toAbsolutePath().normalize();
      boolean folder = Files.isDirectory(Path.of(name));
      if (!excludes.isEmpty()) {
        Path base = absolute.startsWith(here) ? here : requireNonNull(absolute.getRoot());
        excluded =
            List.of(IgnoreRules.of(base, excludes, null), IgnoreRules.of(absolute, excludes, null));
      }
      if (name.equals(Documents.STDIN)) {
        files.accept(name);
      } else if (!isExcluded(absolute, folder) && seen.add(absolute)) {
        if (folder) {
          descend(Path.of(name), absolute, null, true, files);
        } else {
          files.accept(name);
        }
      }
    }
  }

  private boolean isExcluded(Path absolute, boolean folder) {
    for (IgnoreRules rules : excluded) {
      if (rules.covers(absolute, folder)) {
        return true;
      }
    }
    return false;
  }

  private void descend(
      Path shown,
      Path absolute,
      @Nullable IgnoreRules outer,
      boolean named,
      Consumer<String> files) {
    List<Path> children;
    IgnoreRules rules;
    try (Stream<Path> listing = Files.list(shown)) {
      children = listing.sorted().toList();
      rules = IgnoreRules.inside(absolute, named ? IgnoreRules.above(absolute) : outer);
    } catch (IOException | UncheckedIOException e) {
      failures.accept(new Failure(shown, e));
      return;
    }
    for (Path child : children) {
      Path name = child.getFileName();
      Path full = absolute.resolve(name);
      boolean folder = Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS);
      if (NEVER.contains(name.toString())
          || (rules != null && rules.ignores(full, folder))
          || isExcluded(full, folder)
          || !seen.add(full)) {
        continue;
      }
      Path path =
          shown.toString().equals(".") && !name.toString().equals(Documents.STDIN) ? name : child;
      if (folder) {
        descend(path, full, rules, false, files);
      } else if (Files.isRegularFile(child)) {
        files.accept(path.toString());
      }
    }
  }
}

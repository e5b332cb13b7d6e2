package org.bloomspell.settings;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.bloomspell.encoding.DecodedText;
import org.jspecify.annotations.Nullable;

/** Git's ignore rules for one folder, backed by those of the folders above it. */
public record IgnoreRules(Path base, List<PathPattern> patterns, @Nullable IgnoreRules outer) {
  public static IgnoreRules of(Path base, List<String> patterns, @Nullable IgnoreRules outer) {
    List<PathPattern> parsed = new ArrayList<>();
    for (String line : patterns) {
      if (!line.isBlank() && !line.startsWith("#")) {
        parsed.add(new PathPattern(line));
      }
    }
    return new IgnoreRules(base, parsed, outer);
  }

  /** Returns the rules that reach a folder from its repository's root down to its parent. */
  public static @Nullable IgnoreRules above(Path folder) throws IOException {
    Deque<Path> parents = new ArrayDeque<>();
    for (Path at = folder; !Files.exists(at.resolve(".git")); at = parents.getFirst()) {
      if (at.getParent() == null) {
        return null;
      }
      parents.addFirst(at.getParent());
    }
    IgnoreRules rules = null;
    for (Path parent : parents) {
      rules = inside(parent, rules);
    }
    return rules;
  }

  /** Adds a folder's own rules. A repository starts afresh. */
  public static @Nullable IgnoreRules inside(Path folder, @Nullable IgnoreRules outer)
      throws IOException {
    IgnoreRules rules =
        Files.exists(folder.resolve(".git")) ? read(folder, ".git/info/exclude", null) : outer;
    return read(folder, ".gitignore", rules);
  }

  private static @Nullable IgnoreRules read(Path folder, String name, @Nullable IgnoreRules outer)
      throws IOException {
    if (!Files.isRegularFile(folder.resolve(name))) {
      return outer;
    }
    try (BufferedReader text =
        new BufferedReader(
            DecodedText.open(Files.newInputStream(folder.resolve(name)), null).tolerant())) {
      return of(folder, text.lines().toList(), outer);
    }
  }

  public boolean ignores(Path path, boolean folder) {
    PathPattern match = lastMatch(path, folder);
    return match != null ? !match.negated : outer != null && outer.ignores(path, folder);
  }

  private @Nullable PathPattern lastMatch(Path path, boolean folder) {
    String[] names = Slashes.relative(base, path).split("/", -1);
    for (int i = patterns.size() - 1; i >= 0; i--) {
      if (patterns.get(i).matches(names, folder)) {
        return patterns.get(i);
      }
    }
    return null;
  }

  /** Returns whether a path, or any folder between the base and it, is ignored. */
  public boolean covers(Path path, boolean folder) {
    Path parent = path.getParent();
    return parent != null
        && path.startsWith(base)
        && !path.equals(base)
        && (ignores(path, folder) || covers(parent, true));
  }

  /** Returns whether a pattern that begins with ! takes a path back in. */
  public boolean includes(Path path, boolean folder) {
    PathPattern match = path.startsWith(base) ? lastMatch(path, folder) : null;
    return match != null && match.negated;
  }
}

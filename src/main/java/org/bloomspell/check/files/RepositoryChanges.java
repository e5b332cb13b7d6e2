package org.bloomspell.check.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.failure.Failure;
import org.jspecify.annotations.Nullable;

/** How one repository differs from a commit, as Git tells it. Paths start at its root. */
final class RepositoryChanges {
  private static final Pattern HUNK = Pattern.compile("(?m)^@@ -\\S+ \\+(\\d+)(?:,(\\d+))? @@");
  private static final String THREE_DOTS = "...";

  private final Path root;
  private final @Nullable String commit;
  private final boolean staged;

  /** The tracked files that are as they were. */
  final Set<String> unchanged = new HashSet<>();

  /** The old path of each file that was changed or renamed. */
  final Map<String, String> edited = new HashMap<>();

  /** The object that holds each new or changed file in the index, in order. */
  final Map<String, String> stagedObjects = new LinkedHashMap<>();

  /** Takes null for a commit if all of the repository is new. */
  RepositoryChanges(Path root, @Nullable String commit, boolean staged) {
    this.root = root;
    this.commit = commit;
    this.staged = staged;
    if (commit == null && !staged) {
      return;
    }
    unchanged.addAll(List.of(text(required(List.of("ls-files", "-z"))).split("\0", 0)));
    String[] fields =
        diff(List.of("--raw", "-z", "--no-abbrev", "--no-relative"), List.of()).split("\0", 0);
    int at = 0;
    while (at + 1 < fields.length) {
      // Each change is the two modes, the two objects and a status, and then one path or two.
      String[] change = fields[at].split(" ", -1);
      String oldPath = fields[at + 1];
      at += change[4].startsWith("R") ? 3 : 2;
      String path = fields[at - 1];
      unchanged.remove(path);
      if (!change[4].equals("A") && !change[4].equals("D")) {
        edited.put(path, oldPath);
      }
      if (staged && change[1].startsWith("100")) {
        stagedObjects.put(path, change[3]);
      }
    }
  }

  @Nullable String commit() {
    return commit;
  }

  /** Returns the lines of an edited file that differ. */
  BitSet changedLines(String path, String oldPath) {
    String diff =
        diff(
            List.of(
                "--unified=0",
                "--inter-hunk-context=0",
                "--text",
                "--no-color",
                "--no-ext-diff",
                "--no-textconv"),
            List.of(oldPath, path));
    BitSet lines = new BitSet();
    for (Matcher hunk = HUNK.matcher(diff); hunk.find(); ) {
      int first = Integer.parseInt(hunk.group(1));
      lines.set(first, first + Integer.parseInt(requireNonNullElse(hunk.group(2), "1")));
    }
    return lines;
  }

  byte[] content(String object) {
    return required(List.of("cat-file", "blob", object));
  }

  private String diff(List<String> options, List<String> paths) {
    List<String> arguments = new ArrayList<>(List.of("diff", "--find-renames"));
    arguments.addAll(options);
    arguments.addAll(staged ? List.of("--cached") : List.of());
    arguments.addAll(commit == null ? List.of("--") : List.of(commit, "--"));
    arguments.addAll(paths);
    return text(required(arguments));
  }

  /** Returns the commit that a revision names, or the merge base if it has three dots. */
  static String commitOf(Path root, String revision) {
    int dots = revision.indexOf(THREE_DOTS);
    if (dots < 0) {
      String commit = resolve(root, revision + "^{commit}");
      if (commit == null) {
        throw new Failure(
            root
                + ": Git has no commit named "
                + revision
                + "; in a shallow clone, fetch it first");
      }
      return commit;
    }
    String other = revision.substring(dots + THREE_DOTS.length());
    String first = commitOf(root, dots == 0 ? "HEAD" : revision.substring(0, dots));
    String second = commitOf(root, other.isEmpty() ? "HEAD" : other);
    byte[] base = run(root, List.of("merge-base", first, second));
    if (base == null) {
      throw new Failure(
          root
              + ": Git finds no merge base for "
              + revision
              + "; in a shallow clone, run `git fetch --unshallow` first");
    }
    return text(base).strip();
  }

  static @Nullable String resolve(Path root, String name) {
    byte[] id = run(root, List.of("rev-parse", "--quiet", "--verify", "--end-of-options", name));
    return id == null ? null : text(id).strip();
  }

  private static String text(byte[] output) {
    return new String(output, UTF_8);
  }

  private byte[] required(List<String> arguments) {
    byte[] output = run(root, arguments);
    if (output == null) {
      throw new Failure(root + ": `git " + arguments.get(0) + "` failed; run it there to see why");
    }
    return output;
  }

  private static byte @Nullable [] run(Path root, List<String> arguments) {
    try {
      return Git.bytes(root, arguments);
    } catch (IOException e) {
      throw new Failure("comparing with a commit needs Git; install it").causedBy(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    }
  }
}

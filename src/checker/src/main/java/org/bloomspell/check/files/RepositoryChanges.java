package org.bloomspell.check.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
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
import org.bloomspell.failure.Failure;
import org.jspecify.annotations.Nullable;

/** How one repository differs from a commit, as Git tells it. Paths start at its root. */
final class RepositoryChanges {
  private static final Pattern HUNK = Pattern.compile("(?m)^@@ -\\S+ \\+(\\d+)(?:,(\\d+))? @@");

  private final Path root;
  private final @Nullable String commit;
  private final boolean staged;

  /** The tracked files that are as they were. */
  final Set<String> unchanged = new HashSet<>();

  /** The old path of each file that was changed or renamed. */
  final Map<String, String> edited = new HashMap<>();

  /** The object that holds each new or changed file in the index, in order. */
  final Map<String, String> stagedObjects = new LinkedHashMap<>();

  /** The changes from the other parents of a merge. What any parent has is not new. */
  private final List<RepositoryChanges> others = new ArrayList<>();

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

  /** Leaves out what is the same in another commit too. */
  void addParent(String parent) {
    RepositoryChanges other = new RepositoryChanges(root, parent, staged);
    others.add(other);
    unchanged.addAll(other.unchanged);
  }

  /** Returns the lines of a file that differ from every parent, or null if all of it is new. */
  @Nullable BitSet changedLines(String path) {
    String oldPath = edited.get(path);
    BitSet lines = oldPath == null ? null : changedLines(path, oldPath);
    for (RepositoryChanges other : others) {
      BitSet theirs = other.changedLines(path);
      if (lines == null) {
        lines = theirs;
      } else if (theirs != null) {
        lines.and(theirs);
      }
    }
    return lines;
  }

  private BitSet changedLines(String path, String oldPath) {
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

  /**
   * Returns the commit from which HEAD branched off a revision, or the end of a range off its
   * start. During a merge, what is being merged counts as part of HEAD.
   */
  static String commitOf(Path root, String revision) {
    String[] ends = revision.split("\\.{2,3}", 2);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "merge-base", named(root, ends[0]), named(root, ends.length > 1 ? ends[1] : "")));
    arguments.addAll(beingMerged(root));
    byte[] base = run(root, arguments);
    if (base == null) {
      throw new Failure(
          root
              + ": Git finds no merge base for "
              + revision
              + "; in a shallow clone, run `git fetch --unshallow` first");
    }
    return text(base).strip();
  }

  private static String named(Path root, String name) {
    String commit = resolve(root, (name.isEmpty() ? "HEAD" : name) + "^{commit}");
    if (commit == null) {
      throw new Failure(
          root + ": Git has no commit named " + name + "; in a shallow clone, fetch it first");
    }
    return commit;
  }

  /** Returns the other parents of the next commit, of which there are some during a merge. */
  static List<String> beingMerged(Path root) {
    byte[] path = run(root, List.of("rev-parse", "--git-path", "MERGE_HEAD"));
    try {
      return path == null ? List.of() : Files.readAllLines(root.resolve(text(path).strip()));
    } catch (IOException noMerge) {
      return List.of();
    }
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
    }
  }
}

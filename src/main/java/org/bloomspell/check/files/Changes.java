package org.bloomspell.check.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bloomspell.check.project.Folders;
import org.bloomspell.check.project.Source;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.failure.Failure;
import org.jspecify.annotations.Nullable;

/** Says which files and lines of the working tree differ from a Git commit. For one thread. */
public final class Changes {
  private static final Pattern HUNK = Pattern.compile("(?m)^@@ -\\S+ \\+(\\d+)(?:,(\\d+))? @@");

  /**
   * One repository's changes, by path from its root.
   *
   * @param commit null if all of the repository is new
   * @param unchanged the tracked files that are as they were
   * @param edited the old path of each file that was changed or renamed
   */
  private record Repository(
      @Nullable String commit, Set<String> unchanged, Map<String, String> edited) {}

  /** Null if no commit was chosen, so that everything counts as changed. */
  private final @Nullable String revision;

  private final Folders folders;
  private final Map<Path, Repository> repositories = new HashMap<>();
  private @Nullable Path lastFile;
  private final BitSet lastLines = new BitSet();

  public Changes(@Nullable String revision, Folders folders) {
    this.revision = revision;
    this.folders = folders;
  }

  /** Returns whether a file is new, renamed or edited. */
  public boolean touches(Source file) {
    if (revision == null) {
      return true;
    }
    Path root = rootOf(file);
    return !repository(root).unchanged().contains(pathIn(root, file.absolute()));
  }

  /** Returns whether a word is new in the name of a file, or of a folder above it. */
  public boolean isNewInName(Source file, String word, boolean folder) {
    if (revision == null) {
      return true;
    }
    Path root = rootOf(file);
    String path = pathIn(root, file.absolute());
    String oldPath = repository(root).edited().get(path);
    return oldPath == null
        ? !folder || isNewFolder(repository(root), path, word)
        : !oldPath.contains(word);
  }

  /** Returns whether any of some lines has changed. */
  public boolean touches(Source file, long firstLine, long lastLine) {
    if (revision == null) {
      return true;
    }
    Path root = rootOf(file);
    Repository repository = repository(root);
    String path = pathIn(root, file.absolute());
    String oldPath = repository.edited().get(path);
    if (oldPath == null) {
      return true;
    }
    if (!file.path().equals(lastFile)) {
      lastFile = file.path();
      lastLines.clear();
      String diff =
          git(
              root,
              "diff",
              "--unified=0",
              "--inter-hunk-context=0",
              "--text",
              "--no-color",
              "--no-ext-diff",
              "--no-textconv",
              "--find-renames",
              requireNonNull(repository.commit()),
              "--",
              oldPath,
              path);
      for (Matcher hunk = HUNK.matcher(diff); hunk.find(); ) {
        int first = Integer.parseInt(hunk.group(1));
        lastLines.set(first, first + Integer.parseInt(requireNonNullElse(hunk.group(2), "1")));
      }
    }
    return !lastLines.get((int) firstLine, (int) lastLine + 1).isEmpty();
  }

  private static boolean isNewFolder(Repository repository, String path, String word) {
    String folder = path.substring(0, path.indexOf('/', path.indexOf(word)) + 1);
    return Stream.concat(repository.unchanged().stream(), repository.edited().values().stream())
        .noneMatch(old -> old.startsWith(folder));
  }

  private Path rootOf(Source file) {
    Path root = file.isStandardInput() ? null : folders.of(file).repository();
    if (root == null) {
      throw new Failure(
          file.label() + ": not in a Git repository, so it cannot be compared with " + revision);
    }
    return root;
  }

  private static String pathIn(Path root, Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private Repository repository(Path root) {
    Repository known = repositories.get(root);
    if (known == null) {
      known = read(root, commitOf(root));
      repositories.put(root, known);
    }
    return known;
  }

  /** A submodule is compared with the commit that its superproject had. */
  private @Nullable String commitOf(Path root) {
    Path outer =
        root.equals(folders.at(root).top())
            ? null
            : folders.at(root.resolveSibling("")).repository();
    if (outer != null) {
      String outerCommit = repository(outer).commit();
      String recorded =
          outerCommit == null ? null : resolve(outer, outerCommit + ":" + pathIn(outer, root));
      return recorded == null ? null : resolve(root, recorded + "^{commit}");
    }
    String commit = resolve(root, revision + "^{commit}");
    if (commit == null) {
      throw new Failure(
          root + ": Git has no commit named " + revision + "; in a shallow clone, fetch it first");
    }
    return commit;
  }

  private static Repository read(Path root, @Nullable String commit) {
    Repository repository = new Repository(commit, new HashSet<>(), new HashMap<>());
    if (commit != null) {
      repository.unchanged().addAll(List.of(git(root, "ls-files", "-z").split("\0", 0)));
      String[] fields =
          git(root, "diff", "--name-status", "-z", "--find-renames", "--no-relative", commit, "--")
              .split("\0", 0);
      int at = 0;
      while (at + 1 < fields.length) {
        String status = fields[at];
        String oldPath = fields[at + 1];
        at += status.startsWith("R") ? 3 : 2;
        repository.unchanged().remove(fields[at - 1]);
        if (!status.equals("A") && !status.equals("D")) {
          repository.edited().put(fields[at - 1], oldPath);
        }
      }
    }
    return repository;
  }

  private static @Nullable String resolve(Path root, String name) {
    String id = tryGit(root, "rev-parse", "--quiet", "--verify", "--end-of-options", name);
    return id == null ? null : id.strip();
  }

  private static String git(Path root, String... arguments) {
    String output = tryGit(root, arguments);
    if (output == null) {
      throw new Failure(root + ": `git " + arguments[0] + "` failed; run it there to see why");
    }
    return output;
  }

  private static @Nullable String tryGit(Path root, String... arguments) {
    try {
      return Git.output(root, arguments);
    } catch (IOException e) {
      throw new Failure("comparing with a commit needs Git; install it").causedBy(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    }
  }
}

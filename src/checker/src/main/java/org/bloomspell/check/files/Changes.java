package org.bloomspell.check.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Folders;
import org.bloomspell.check.project.Source;
import org.bloomspell.failure.Failure;
import org.bloomspell.settings.Slashes;
import org.jspecify.annotations.Nullable;

/** Says which files and lines differ from a {@link Baseline}. For one thread. */
public final class Changes {
  /** Null if none was chosen, so that everything counts as changed. */
  private final @Nullable Baseline baseline;

  private final Folders folders;
  private final Map<Path, RepositoryChanges> repositories = new HashMap<>();
  private @Nullable Path lastFile;

  /** The changed lines of the last file, or null for all. */
  private @Nullable BitSet lastLines;

  public Changes(@Nullable Baseline baseline, Folders folders) {
    this.baseline = baseline;
    this.folders = folders;
  }

  /**
   * Returns the paths to walk. Staged files are listed by Git, as they may be gone from the disk.
   */
  public List<Source> select(List<Source> named) {
    if (baseline == null || !baseline.staged()) {
      return named;
    }
    List<Source> selected = new ArrayList<>();
    for (Source each : named) {
      Path root = rootOf(each);
      int before = selected.size();
      for (String path : repository(root).stagedObjects.keySet()) {
        Path file = root.resolve(path);
        if (file.equals(each.absolute())) {
          selected.add(each);
        } else if (file.startsWith(each.absolute())) {
          Path inner = each.absolute().relativize(file);
          Path shown = each.name().equals(".") ? inner : each.path().resolve(inner);
          selected.add(new Source(shown, shown.toString(), false));
        }
      }
      if (selected.size() == before && !Files.exists(each.path())) {
        throw new Failure(each.path(), new NoSuchFileException(each.name()));
      }
    }
    return selected;
  }

  /** Returns a file with its staged content, if that is what is checked. */
  public Source withContent(Source file) {
    if (baseline == null) {
      return file;
    }
    Path root = rootOf(file);
    String object = repository(root).stagedObjects.get(Slashes.relative(root, file.absolute()));
    return object == null ? file : file.withStaged(repository(root).content(object));
  }

  public boolean coverEverything() {
    return baseline == null;
  }

  /** Returns whether a file is new, renamed or edited. */
  public boolean touches(Source file) {
    if (baseline == null) {
      return true;
    }
    Path root = rootOf(file);
    return !repository(root).unchanged.contains(Slashes.relative(root, file.absolute()));
  }

  /** Returns whether a word is new in the name of a file, or of a folder above it. */
  public boolean isNewInName(Source file, String word, boolean folder) {
    Path root = rootOf(file);
    String path = Slashes.relative(root, file.absolute());
    String oldPath = repository(root).edited.get(path);
    return oldPath == null
        ? !folder || isNewFolder(repository(root), path, word)
        : !oldPath.contains(word);
  }

  /** Returns whether any of some lines has changed. */
  public boolean touches(Source file, long firstLine, long lastLine) {
    if (!file.path().equals(lastFile)) {
      lastFile = file.path();
      Path root = rootOf(file);
      String path = Slashes.relative(root, file.absolute());
      lastLines = repository(root).changedLines(path);
      if (lastLines != null && !lastLines.isEmpty() && !hasLinesAsGitCounts(withContent(file))) {
        lastLines = null;
      }
    }
    return lastLines == null || !lastLines.get((int) firstLine, (int) lastLine + 1).isEmpty();
  }

  /** Git ends a line at each LF byte, which misses a lone CR, and means nothing in binary data. */
  private static boolean hasLinesAsGitCounts(Source file) {
    try (InputStream in = file.open()) {
      byte[] buffer = new byte[1 << 16];
      byte previous = '\n';
      for (int size = in.read(buffer); size >= 0; size = in.read(buffer)) {
        for (int at = 0; at < size; at++) {
          if (buffer[at] == 0 || (previous == '\r' && buffer[at] != '\n')) {
            return false;
          }
          previous = buffer[at];
        }
      }
      return true;
    } catch (IOException unknown) {
      return false;
    }
  }

  private static boolean isNewFolder(RepositoryChanges repository, String path, String word) {
    String folder = path.substring(0, path.indexOf('/', path.indexOf(word)) + 1);
    return Stream.concat(repository.unchanged.stream(), repository.edited.values().stream())
        .noneMatch(old -> old.startsWith(folder));
  }

  private Path rootOf(Source file) {
    Folder folder = Files.isDirectory(file.path()) ? folders.at(file.absolute()) : folders.of(file);
    Path root = file.isStandardInput() ? null : folder.repository();
    if (root == null) {
      throw new Failure(
          file.label()
              + ": not in a Git repository, so it cannot be compared with "
              + requireNonNullElse(requireNonNull(baseline).revision(), "HEAD"));
    }
    return root;
  }

  private RepositoryChanges repository(Path root) {
    RepositoryChanges known = repositories.get(root);
    if (known == null) {
      Baseline chosen = requireNonNull(baseline);
      String revision = chosen.revision();
      String commit =
          revision == null ? RepositoryChanges.resolve(root, "HEAD") : commitOf(root, revision);
      known = new RepositoryChanges(root, commit, chosen.staged());
      if (revision == null) {
        RepositoryChanges.beingMerged(root).forEach(known::addParent);
      }
      repositories.put(root, known);
    }
    return known;
  }

  /** A submodule is compared with the commit that its superproject had. */
  private @Nullable String commitOf(Path root, String revision) {
    Path outer =
        root.equals(folders.at(root).top())
            ? null
            : folders.at(root.resolveSibling("")).repository();
    if (outer == null) {
      return RepositoryChanges.commitOf(root, revision);
    }
    String outerCommit = repository(outer).commit();
    String recorded =
        outerCommit == null
            ? null
            : RepositoryChanges.resolve(outer, outerCommit + ":" + Slashes.relative(outer, root));
    return recorded == null ? null : RepositoryChanges.resolve(root, recorded + "^{commit}");
  }
}

package org.bloomspell.check.project;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.bloomspell.failure.Failure;
import org.bloomspell.settings.OtherCheckers;
import org.bloomspell.settings.WordFiles;
import org.jspecify.annotations.Nullable;

/**
 * The settings, word lists and Git attributes that apply to the files of one folder.
 *
 * @param repository the root of the Git repository that it is in
 * @param wordLists the files that list words for it, the nearest first
 * @param top the root from which reports give paths: for a submodule, that of its superproject
 * @param broken what is wrong with its settings
 */
public record Folder(
    Path path,
    @Nullable Path repository,
    @Nullable Path top,
    Settings settings,
    List<Path> wordLists,
    GitAttributes attributes,
    @Nullable Failure broken) {
  /** Reads a folder's own files, on top of what its parent says. */
  public static Folder of(Path path, @Nullable Folder parent) {
    Set<String> names = namesIn(path);
    boolean root = names.contains(".git");
    Folder outer =
        parent == null
            ? new Folder(path, null, null, Settings.NONE, List.of(), GitAttributes.NONE, null)
            : parent;
    List<Path> lists = new ArrayList<>();
    for (String name : names) {
      if ((name.equals(WordFiles.PROJECT_FILE)
              || name.contains("/")
              || OtherCheckers.mayHoldSettings(name))
          && Files.isRegularFile(path.resolve(name))) {
        lists.add(path.resolve(name));
      }
    }
    for (Path list : outer.wordLists()) {
      // Other tools' words stop at a repository's edge.
      if (!root || list.endsWith(WordFiles.PROJECT_FILE)) {
        lists.add(list);
      }
    }
    GitAttributes attributes = root ? GitAttributes.ofRepository(path) : outer.attributes();
    if (names.contains(GitAttributes.FILE)) {
      attributes = attributes.with(path);
    }
    Path repository = root ? path : outer.repository();
    Path top = root && !isSeenFromAbove(path, outer) ? path : outer.top();
    boolean own = names.contains(Settings.FILE);
    try {
      return new Folder(
          path,
          repository,
          top,
          own ? SettingsFile.read(path.resolve(Settings.FILE)) : outer.settings(),
          lists,
          attributes,
          own ? null : outer.broken());
    } catch (Failure e) {
      return new Folder(path, repository, top, Settings.NONE, lists, attributes, e);
    }
  }

  /** Returns whether a repository is inside another, and the command is not run from within it. */
  private static boolean isSeenFromAbove(Path repository, Folder parent) {
    Path outer = parent.repository();
    Path here = Path.of("").toAbsolutePath();
    return outer != null
        && !here.startsWith(repository)
        && (here.startsWith(outer)
            || (Files.isRegularFile(repository.resolve(".git"))
                && Files.exists(outer.resolve(".gitmodules"))));
  }

  /** Returns whether a file of this name may change what a folder says. */
  private static boolean affectsSettings(String name) {
    return name.equals(Settings.FILE)
        || name.equals(WordFiles.PROJECT_FILE)
        || name.equals(GitAttributes.FILE)
        || OtherCheckers.mayHoldSettings(name);
  }

  /**
   * Returns the names in a folder that affect its settings. One listing costs less than asking for
   * each.
   */
  public static Set<String> namesIn(Path folder) {
    Set<String> names = new TreeSet<>();
    try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
      for (Path child : listing) {
        String name = String.valueOf(child.getFileName());
        if (name.equals(".git") || affectsSettings(name)) {
          names.add(name);
        } else if (OtherCheckers.SUBFOLDERS.contains(name)) {
          for (String inner : requireNonNullElse(child.toFile().list(), new String[0])) {
            if (OtherCheckers.holdsOnlySettings(inner) && inner.contains("pell.")) {
              names.add(name + "/" + inner);
            }
          }
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      Stream.of(".git", Settings.FILE, WordFiles.PROJECT_FILE)
          .filter(name -> Files.exists(folder.resolve(name)))
          .forEach(names::add);
    }
    return names;
  }

  /** Returns the root of its project: the nearer of its repository's and its settings', or null. */
  public @Nullable Path project() {
    Path settled = settings.folder().isAbsolute() ? settings.folder() : null;
    return repository == null || (settled != null && settled.startsWith(repository))
        ? settled
        : repository;
  }

  /** Returns where its new words go: the nearest list, or a new one at the project's root. */
  public Path listForNewWords(Path fallback) {
    for (Path list : wordLists) {
      if (list.endsWith(WordFiles.PROJECT_FILE)) {
        return list;
      }
    }
    return requireNonNullElse(project(), path.startsWith(fallback) ? fallback : path)
        .resolve(WordFiles.PROJECT_FILE);
  }
}

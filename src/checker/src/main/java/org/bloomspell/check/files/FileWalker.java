package org.bloomspell.check.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Folders;
import org.bloomspell.check.project.GitAttributes;
import org.bloomspell.check.project.Source;
import org.bloomspell.failure.Failure;
import org.bloomspell.settings.IgnoreRules;
import org.bloomspell.settings.Slashes;
import org.bloomspell.settings.WordFiles;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files to check under some paths, each once and in name order. Links to folders are
 * followed only when named, as Git does, so a loop of them is harmless.
 */
public final class FileWalker {
  private static final Set<String> NEVER = Set.of(".git", ".hg", ".svn", WordFiles.PROJECT_FILE);

  private static final String OUTSIDE = "a link that leaves the project";

  /** What holds for the children of one folder. */
  private record Scope(
      Folder folder,
      @Nullable GitListing listing,
      @Nullable IgnoreRules ignored,
      boolean vendored) {}

  /** Takes what a walk meets. */
  public interface Visitor {
    void file(Source file);

    default void skipped(Source fileOrFolder, String reason) {}

    default void notice(String message) {}

    default boolean wantsMore() {
      return true;
    }

    default void failed(Failure failure) {
      throw failure;
    }
  }

  private final Folders folders;
  private final Selection selection;
  private final Visitor visitor;
  private final Path here = Path.of("").toAbsolutePath();
  private final List<String> excludes = new ArrayList<>();

  /** The real paths of the files that may be reached twice: through a link, or from two paths. */
  private final Set<Path> seen = new HashSet<>();

  private boolean severalPaths;

  /** The real paths of the walked folder and of its project. Links out of them are not followed. */
  private Path realStart = here;

  private Path realBoundary = here;
  private List<IgnoreRules> excluded = List.of();

  private FileWalker(Folders folders, Selection selection, Visitor visitor) {
    this.folders = folders;
    this.selection = selection;
    this.visitor = visitor;
    // A pattern may be written as a path: ./docs, in full, or on Windows with backslashes.
    String top = Slashes.of(here);
    for (String written : selection.excludes()) {
      String pattern = written.replace(File.separatorChar, '/');
      excludes.add(
          pattern.startsWith("./")
              ? pattern.substring(1)
              : pattern.startsWith(top + "/") ? pattern.substring(top.length()) : pattern);
    }
  }

  public static void walk(
      List<Source> named, Folders folders, Selection selection, Visitor visitor) {
    FileWalker walker = new FileWalker(folders, selection, visitor);
    walker.severalPaths = named.size() > 1;
    for (Source source : named) {
      if (source.isStandardInput()) {
        visitor.file(source);
      } else {
        walker.start(source);
      }
    }
  }

  private void start(Source source) {
    Path absolute = source.absolute();
    excluded = new ArrayList<>(selection.anchoredExcludes());
    if (!excludes.isEmpty()) {
      Path base = absolute.startsWith(here) ? here : requireNonNull(absolute.getRoot());
      excluded.add(IgnoreRules.of(base, excludes, null));
      excluded.add(IgnoreRules.of(absolute, excludes, null));
    }
    boolean folder = Files.isDirectory(source.path());
    Folder parent = folders.of(source);
    if (isExcluded(absolute, parent, folder)) {
      return;
    }
    Path project = folder ? folders.at(absolute).project() : parent.project();
    boolean maySkip = selection.maySkip(source);
    boolean vendored = maySkip && isInVendoredFolder(absolute, requireNonNullElse(project, here));
    if (folder) {
      realStart = real(absolute);
      realBoundary = project == null ? realStart : real(project);
      enter(source, new Scope(parent, null, null, vendored), true);
    } else if (maySkip && project != null && !real(absolute).startsWith(real(project))) {
      visitor.skipped(source, OUTSIDE);
    } else if (!severalPaths || seen.add(real(absolute))) {
      offer(source, new Scope(parent, null, null, vendored));
    }
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.getParent() == null ? path : real(path.getParent()).resolve(path.getFileName());
    }
  }

  private boolean isInVendoredFolder(Path path, Path top) {
    for (Path at = path.getParent();
        at != null && at.startsWith(top) && !at.equals(top);
        at = at.getParent()) {
      if (SkipRules.isVendoredFolder(at, folders.at(at.resolveSibling("")))) {
        return true;
      }
    }
    return false;
  }

  private boolean isExcluded(Path absolute, Folder parent, boolean folder) {
    boolean included = false;
    for (IgnoreRules rules : excluded) {
      if (rules.covers(absolute, folder)) {
        return true;
      }
      included |= rules.includes(absolute, folder);
    }
    IgnoreRules settled = included ? null : parent.settings().excluded();
    return settled != null && settled.covers(absolute, folder);
  }

  private void offer(Source file, Scope scope) {
    String reason =
        selection.maySkip(file)
            ? SkipRules.byName(file.absolute(), scope.folder(), scope.vendored())
            : null;
    if (reason == null) {
      visitor.file(file);
    } else {
      visitor.skipped(file, reason);
    }
  }

  /** Git says what it ignores. Where it cannot, the .gitignore files are read here. */
  private void enter(Source source, Scope outer, boolean named) {
    Path absolute = source.absolute();
    if (severalPaths && !seen.add(real(absolute))) {
      return;
    }
    boolean vendored =
        selection.maySkip(source)
            && (outer.vendored() || SkipRules.isVendoredFolder(absolute, outer.folder()));
    if (vendored && !mayHoldOwnFiles(absolute, outer)) {
      visitor.skipped(new Source(source.path(), source.name() + "/", false), "vendored");
      return;
    }
    Folder folder = folders.at(absolute);
    Path repository = folder.repository();
    GitListing listing =
        repository != null && (named || repository.equals(absolute))
            ? GitListing.of(absolute, visitor::notice)
            : outer.listing();
    List<Path> children = new ArrayList<>();
    IgnoreRules rules = null;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(source.path())) {
      entries.forEach(children::add);
      if (listing == null) {
        rules = IgnoreRules.inside(absolute, named ? IgnoreRules.above(absolute) : outer.ignored());
      }
    } catch (IOException | DirectoryIteratorException | UncheckedIOException e) {
      visitor.failed(new Failure(source.path(), e));
      return;
    }
    Collections.sort(children);
    Scope scope = new Scope(folder, listing, rules, vendored);
    for (Path child : children) {
      Path name = child.getFileName();
      boolean bare = source.path().toString().equals(".") && !name.toString().equals(Source.STDIN);
      if (visitor.wantsMore()
          && !NEVER.contains(name.toString())
          && (listing == null || listing.has(absolute.resolve(name)))) {
        visit(bare ? name : child, absolute.resolve(name), scope);
      }
    }
  }

  private static boolean mayHoldOwnFiles(Path vendored, Scope outer) {
    List<Path> attributeFiles =
        outer.listing() == null
            ? List.of(vendored.resolve(GitAttributes.FILE))
            : outer.listing().attributeFilesIn(vendored);
    return outer.folder().attributes().mayUnvendorInside(vendored)
        || attributeFiles.stream()
            .map(WordFiles::textOrEmpty)
            .anyMatch(
                text ->
                    text.contains("-" + GitAttributes.VENDORED)
                        || text.contains(GitAttributes.VENDORED + "=false"));
  }

  private void visit(Path path, Path absolute, Scope scope) {
    boolean plainFile = Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
    boolean folder = !plainFile && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    if (!(plainFile || folder || Files.isRegularFile(path))
        || (scope.ignored() != null && scope.ignored().ignores(absolute, folder))
        || isExcluded(absolute, scope.folder(), folder)) {
      return;
    }
    Source source = new Source(path, path.toString(), false);
    if (folder) {
      enter(source, scope, false);
    } else if (plainFile) {
      if (!severalPaths || seen.add(real(absolute))) {
        offer(source, scope);
      }
    } else if (!real(absolute).startsWith(realBoundary)) {
      visitor.skipped(source, OUTSIDE);
    } else if (!real(absolute).startsWith(realStart) && seen.add(real(absolute))) {
      // A link's target inside this walk is visited, or left out, under its own name.
      offer(source, scope);
    }
  }
}

package org.bloomspell.check.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
import org.bloomspell.text.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Lists the files to check under some paths, each once and in name order. Links to folders are
 * followed only when named, as Git does, so a loop of them is harmless.
 */
public final class FileWalker {
  private static final Set<String> NEVER = Set.of(".git", ".hg", ".svn", WordFiles.PROJECT_FILE);

  /** Takes what a walk meets. */
  public interface Visitor {
    void file(Source file);

    default void skipped(Source fileOrFolder, String reason) {}

    default void failed(Failure failure) {
      throw failure;
    }
  }

  private final Projects projects;
  private final Visitor visitor;
  private final Path here = Path.of("").toAbsolutePath();
  private final List<String> excludes = new ArrayList<>();
  private @Nullable Set<Path> seen;
  private List<IgnoreRules> excluded = List.of();

  private FileWalker(Projects projects, Visitor visitor) {
    this.projects = projects;
    this.visitor = visitor;
    // A pattern may be written as a path: ./docs, or in full.
    for (String pattern : projects.request().excludes()) {
      excludes.add(
          pattern.startsWith("./")
              ? pattern.substring(1)
              : pattern.startsWith(here + "/")
                  ? pattern.substring(here.toString().length())
                  : pattern);
    }
  }

  public static void walk(List<Source> named, Projects projects, Visitor visitor) {
    FileWalker walker = new FileWalker(projects, visitor);
    walker.seen = named.size() > 1 ? new HashSet<>() : null;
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
    if (!excludes.isEmpty()) {
      Path base = absolute.startsWith(here) ? here : requireNonNull(absolute.getRoot());
      excluded =
          List.of(IgnoreRules.of(base, excludes, null), IgnoreRules.of(absolute, excludes, null));
    }
    boolean folder = Files.isDirectory(source.path());
    if (!admits(source, absolute, projects.folderOf(source), folder)
        || isInVendoredFolder(source)) {
      return;
    }
    if (folder) {
      descend(source.path(), absolute, null, null, true);
    } else {
      visitor.file(source);
    }
  }

  private boolean isInVendoredFolder(Source source) {
    Path top = requireNonNullElse(projects.folderOf(source).project(), here);
    for (Path at = source.absolute().getParent();
        projects.request().maySkip(source) && at != null && at.startsWith(top) && !at.equals(top);
        at = at.getParent()) {
      String reason = Unwritten.byName(at, projects.folderOf(source), true);
      if (reason != null) {
        visitor.skipped(source, reason);
        return true;
      }
    }
    return false;
  }

  private boolean admits(Source source, Path absolute, Folder parent, boolean folder) {
    boolean included = false;
    for (IgnoreRules rules : excluded) {
      if (rules.covers(absolute, folder)) {
        return false;
      }
      included |= rules.includes(absolute, folder);
    }
    IgnoreRules settled = included ? null : parent.settings().excluded();
    if ((settled != null && settled.covers(absolute, folder))
        || (seen != null && !seen.add(absolute))) {
      return false;
    }
    String reason =
        projects.request().maySkip(source) ? Unwritten.byName(absolute, parent, folder) : null;
    if (reason != null) {
      visitor.skipped(
          folder ? new Source(source.path(), source.name() + "/", false) : source, reason);
    }
    return reason == null;
  }

  /** Git says what it ignores. Where it cannot, the .gitignore files are read here. */
  private void descend(
      Path shown,
      Path absolute,
      @Nullable GitListing outerListing,
      @Nullable IgnoreRules outer,
      boolean named) {
    Folder parent = projects.folder(absolute);
    Path repository = parent.repository();
    GitListing listing =
        repository != null && (named || repository.equals(absolute))
            ? GitListing.of(absolute)
            : outerListing;
    List<Path> children = new ArrayList<>();
    IgnoreRules rules;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(shown)) {
      entries.forEach(children::add);
      rules =
          listing != null
              ? null
              : IgnoreRules.inside(absolute, named ? IgnoreRules.above(absolute) : outer);
    } catch (IOException | DirectoryIteratorException | UncheckedIOException e) {
      visitor.failed(new Failure(shown, e));
      return;
    }
    Collections.sort(children);
    for (Path child : children) {
      Path name = child.getFileName();
      Path full = absolute.resolve(name);
      if (NEVER.contains(name.toString()) || (listing != null && !listing.has(full))) {
        continue;
      }
      boolean file = Files.isRegularFile(child);
      boolean folder = !file && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS);
      Path path =
          shown.toString().equals(".") && !name.toString().equals(Source.STDIN) ? name : child;
      Source source = new Source(path, path.toString(), false);
      if (!(file || folder)
          || (rules != null && rules.ignores(full, folder))
          || !admits(source, full, parent, folder)) {
        continue;
      }
      if (folder) {
        descend(path, full, listing, rules, false);
      } else {
        visitor.file(source);
      }
    }
  }
}

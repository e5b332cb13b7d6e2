package org.bloomspell.cli.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.bloomspell.check.EditableDocument;
import org.bloomspell.check.Misspelling;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.NumberFormats;
import org.jspecify.annotations.Nullable;

/**
 * Makes the fixes that need no asking, in the files or as a patch, and lists the other findings.
 */
public final class SafeFixes {
  /**
   * How to fix.
   *
   * @param writes whether files are changed, and no patch printed
   * @param hook whether a program chose the paths
   * @param staged whether the staged text is checked, which a fix does not change
   */
  public record Mode(boolean writes, boolean hook, boolean staged, boolean json) {}

  private final CheckRun run;
  private final Mode mode;
  private final boolean writes;
  private final Set<Path> named;
  private final Streams streams;
  private final TextReport rest;
  private final Path here = Path.of("").toAbsolutePath();

  /** The findings of the current file. */
  private final List<Misspelling> pending = new ArrayList<>();

  /** The folder from which the patch's paths start. */
  private @Nullable Path root;

  private boolean patchLeavesHere;
  private boolean failed;
  private long fixed;
  private long files;
  private long left;

  private SafeFixes(CheckRun run, Mode mode) {
    this.mode = mode;
    this.run = run;
    this.writes = mode.writes();
    this.named = mode.hook() ? Set.of() : Set.copyOf(run.paths());
    this.streams = run.streams();
    // A patch has standard output to itself.
    this.rest = new TextReport(writes ? streams.out() : streams.err(), run.noun());
  }

  /** Runs a check and fixes what it may. */
  public static RunResult run(CheckRun run, Mode mode) {
    return new SafeFixes(run, mode).fixAll();
  }

  private RunResult fixAll() {
    boolean checkFailed = !run.run(this::take, () -> false).failures().isEmpty();
    finishFile();
    streams.out().flush();
    String summary =
        NumberFormats.counted(fixed, "typo")
            + (writes ? " fixed in " : " to fix in ")
            + NumberFormats.counted(files, "file")
            + "; "
            + NumberFormats.whole(left)
            + " left to judge.";
    if (!mode.json()) {
      rest.out().line(summary);
    }
    rest.out().flush();
    if (mode.staged() && writes && fixed > 0) {
      streams.tell("the fixes are not staged; review them, and run `git add`");
    }
    // Git silently skips the paths outside the folder in which it runs.
    if (patchLeavesHere) {
      streams.tell("run `git apply` in " + root + ", since from here it would miss some files");
    }
    return RunResult.of(failed || checkFailed, writes && !mode.staged() ? left : left + fixed);
  }

  private void take(Misspelling found) {
    if (!pending.isEmpty() && !pending.get(0).path().equals(found.path())) {
      finishFile();
    }
    pending.add(found);
  }

  private void finishFile() {
    Set<Misspelling> made = Set.of();
    if (pending.stream().anyMatch(found -> found.safeFix().isPresent())) {
      made = fixFile(pending.get(0).path());
    }
    for (Misspelling found : pending) {
      if (!made.contains(found)) {
        String reason = found.whyNotFixed().orElse("the file has changed, or cannot be written");
        if (mode.json()) {
          rest.out().line(Json.of(ReportFormat.Row.of(found, reason)));
        } else {
          // The line of a typo in a path says so already.
          rest.add(
              found,
              found.kind() == Misspelling.Kind.TYPO_IN_NAME ? "" : " (not fixed: " + reason + ")");
        }
        left++;
      } else if (writes) {
        // Standard output keeps to what is left, as programs that read it expect.
        streams.tell("fixed " + found + " -> " + found.safeFix().orElseThrow());
      }
    }
    fixed += made.size();
    files += made.isEmpty() ? 0 : 1;
    pending.clear();
  }

  /** A file that a walk found does not fail the run for its content, but does if a write fails. */
  private Set<Misspelling> fixFile(Path file) {
    boolean saving = false;
    try {
      EditableDocument document = run.checker().open(file);
      Set<Misspelling> made = pending.stream().filter(document::fix).collect(Collectors.toSet());
      saving = writes;
      if (!made.isEmpty() && writes) {
        document.save();
      } else if (!made.isEmpty()) {
        printPatch(document, file.toRealPath());
      }
      return made;
    } catch (IOException e) {
      failed |= saving || named.contains(file);
      streams.tell(e);
      return Set.of();
    }
  }

  private void printPatch(EditableDocument document, Path file) throws IOException {
    Path base = root;
    if (base == null) {
      base = document.repository().orElse(here).toRealPath();
      // On Windows, the file may be on another drive than the working folder.
      base = Objects.equals(base.getRoot(), file.getRoot()) ? base : file.resolveSibling("");
      while (document.repository().isEmpty() && !file.startsWith(base)) {
        base = base.resolveSibling("");
      }
    }
    streams.out().print(document.patch(base));
    root = base;
    patchLeavesHere |= !file.startsWith(here) || !here.startsWith(base);
  }
}

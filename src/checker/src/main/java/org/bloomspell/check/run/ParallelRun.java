package org.bloomspell.check.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.check.CheckListener;
import org.bloomspell.check.CheckSummary;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.document.Inspector;
import org.bloomspell.check.files.Changes;
import org.bloomspell.check.files.FileWalker;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.OpenedDocument;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;
import org.bloomspell.markup.Syntax;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.jspecify.annotations.Nullable;

/**
 * Checks files on all cores and reports them in order. A small file is one job. This thread cuts a
 * large one into passages, and stops reading while too much is in flight, which bounds the memory.
 */
public final class ParallelRun implements FileWalker.Visitor {
  private static final int SMALL_FILE = 1 << 17;

  private final Projects projects;
  private final Inspector inspector;
  private final InputStream standardInput;
  private final CheckListener listener;
  private final Set<String> failures = new LinkedHashSet<>();
  private final JobQueue jobs = new JobQueue(this::stopIfCancelled, this::abandon);
  private final PathNames names;
  private final Changes changes;

  /** The last file that could not be read, whose other passages may fail too. */
  private @Nullable Path abandoned;

  private long files;
  private long findings;
  private long skipped;
  private long unchecked;

  private ParallelRun(
      Projects projects, Inspector inspector, InputStream standardInput, CheckListener listener) {
    this.projects = projects;
    this.inspector = inspector;
    this.standardInput = standardInput;
    this.listener = listener;
    this.names = new PathNames(projects);
    this.changes = new Changes(projects.options().report().baseline(), projects.folders());
  }

  public static CheckSummary over(
      List<Source> named,
      Projects projects,
      Inspector inspector,
      InputStream standardInput,
      CheckListener listener) {
    ParallelRun run = new ParallelRun(projects, inspector, standardInput, listener);
    return run.complete(() -> projects.walk(run.changes.select(named), run));
  }

  /** Inspects files that a walk has chosen already, for an inspector that keeps its own results. */
  public static CheckSummary overFiles(
      List<Source> files, Projects projects, Inspector inspector, BooleanSupplier cancelled) {
    CheckListener silent =
        new CheckListener() {
          @Override
          public void found(Misspelling misspelling) {}

          @Override
          public boolean isCancelled() {
            return cancelled.getAsBoolean();
          }
        };
    ParallelRun run = new ParallelRun(projects, inspector, InputStream.nullInputStream(), silent);
    return run.complete(() -> files.forEach(run::file));
  }

  private CheckSummary complete(Runnable handOut) {
    boolean cancelled = false;
    try {
      handOut.run();
      jobs.drain();
    } catch (Cancelled e) {
      cancelled = true;
    } finally {
      jobs.abandon();
    }
    return new CheckSummary(
        files,
        findings,
        skipped,
        unchecked,
        inspector.foreignParagraphs(),
        List.copyOf(failures),
        cancelled);
  }

  private boolean isCancelled() {
    return listener.isCancelled() || Thread.currentThread().isInterrupted();
  }

  private void stopIfCancelled() {
    if (isCancelled()) {
      throw new Cancelled();
    }
  }

  @Override
  public void file(Source file) {
    if (!changes.touches(file)) {
      return;
    }
    Source source = changes.withContent(file);
    Inspector prepared = inspector.prepare(projects.folders().of(source), this::isCancelled);
    List<String> newNames = names.newNames(source);
    if (!newNames.isEmpty()) {
      jobs.submit(source, 0, () -> reporting(names.inspect(source, newNames, prepared)));
    }
    try {
      long size = source.isStandardInput() ? 0 : source.size();
      // A pipe has no size.
      if (size > 0 && size <= SMALL_FILE) {
        jobs.submit(source, size, () -> readWhole(source, size, prepared));
      } else {
        readInPassages(source, size, prepared);
      }
    } catch (IOException | OutOfMemoryError e) {
      jobs.drain();
      abandon(source, e);
    }
  }

  private Runnable readWhole(Source source, long size, Inspector prepared) throws IOException {
    try (InputStream in = source.open()) {
      OpenedDocument opened = OpenedDocument.of(source, in, projects);
      Passages passages = passagesOf(opened, size);
      List<Misspelling> found =
          opened.skipped() == null ? opened.document().inspect(passages, prepared) : List.of();
      return () -> {
        report(found);
        finish(opened);
      };
    }
  }

  private void readInPassages(Source source, long size, Inspector prepared) throws IOException {
    try (InputStream in = source.isStandardInput() ? standardInput : source.open()) {
      OpenedDocument opened;
      try {
        opened = OpenedDocument.of(source, in, projects);
      } catch (Failure e) {
        failed(e);
        return;
      }
      Passages passages = passagesOf(opened, size);
      for (Passage next = opened.skipped() == null ? passages.next() : null;
          next != null;
          next = passages.next()) {
        Passage passage = next;
        jobs.submit(
            source,
            passage.characters().length,
            () -> reporting(prepared.inspect(opened.document(), passage)));
      }
      jobs.submit(
          source,
          0,
          () ->
              () -> {
                report(opened.document().unclosedRegion(passages));
                finish(opened);
              });
    }
  }

  private Passages passagesOf(OpenedDocument opened, long size) {
    return projects.options().report().passages(opened.text(), size, opened.document().syntax());
  }

  private Runnable reporting(List<Misspelling> found) {
    return () -> report(found);
  }

  private void report(List<Misspelling> found) {
    for (Misspelling each : found) {
      stopIfCancelled();
      // An open region hides the changed lines after it, wherever it starts.
      if (changes.coverEverything()
          || each.kind() == Misspelling.Kind.UNCLOSED_REGION
          || isChanged(each)) {
        findings++;
        listener.found(each);
      }
    }
  }

  private boolean isChanged(Misspelling found) {
    Source file = Source.of(found.path());
    return found.kind() == Misspelling.Kind.TYPO_IN_NAME
        ? changes.isNewInName(file, found.word(), found.context().endsWith("/"))
        : changes.touches(file, found.line(), found.endLine());
  }

  private void finish(OpenedDocument opened) {
    Source source = opened.document().source();
    if (source.path().equals(abandoned)) {
      return;
    }
    // A hook must not stop a commit message in another language, nor an editor be refused a piece
    // of text.
    boolean chosen =
        !source.isStandardInput()
            && !projects.options().selection().wasFound(source)
            && opened.document().syntax() != Syntax.COMMIT;
    if (opened.skipped() == null && chosen && opened.document().coverage().isWhollyForeign()) {
      fail(
          new Failure(
              Message.of(
                  source.label(),
                  ": nothing was checked, as all of it is in another language; choose a dictionary"
                      + " for it",
                  Message.offer("", " with ", Setting.DICTIONARY.on()))));
    } else if (opened.skipped() == null) {
      files++;

    } else if (source.named() && !projects.options().selection().maySkip(source)) {
      // A pattern such as * names pictures too, and they have no text to check.
      unchecked++;
      listener.notice(source.label() + ": binary, so not checked");
    } else {
      skipped++;
      listener.skipped(source.name(), opened.skipped());
    }
  }

  @Override
  public void skipped(Source source, String reason) {
    jobs.submit(
        source,
        0,
        () ->
            () -> {
              skipped++;
              listener.skipped(source.name(), reason);
            });
  }

  @Override
  public void notice(String message) {
    jobs.drain();
    listener.notice(message);
  }

  @Override
  public void failed(Failure failure) {
    jobs.drain();
    fail(failure);
  }

  private void fail(Failure failure) {
    unchecked++;
    IOException worded = failure.asIoException(projects.options().wording());
    if (failures.add(String.valueOf(worded.getMessage()))) {
      listener.failed(worded);
    }
  }

  /** A file that cannot be read fails the run, and the others are still checked. */
  private void abandon(Source source, Throwable cause) {
    if (!source.path().equals(abandoned)) {
      abandoned = source.path();
      stopIfCancelled();
      if (CheckFailures.isBrokenOnPurpose(source, cause, projects)) {
        skipped++;
        listener.notice(source.label() + ": test data that does not decode, so not checked");
      } else {
        fail(CheckFailures.explain(source, cause));
      }
    }
  }
}

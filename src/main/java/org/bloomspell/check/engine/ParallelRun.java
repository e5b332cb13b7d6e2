package org.bloomspell.check.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.bloomspell.check.files.Changes;
import org.bloomspell.check.files.FileWalker;
import org.bloomspell.check.project.Source;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.jspecify.annotations.Nullable;

/**
 * Checks files on all cores and reports them in order. A small file is one job. This thread cuts a
 * large one into passages, and stops reading while too much is in flight, which bounds the memory.
 */
public final class ParallelRun implements FileWalker.Visitor {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();
  private static final int MAX_JOBS = 16 * THREADS;
  private static final int MAX_CHARACTERS = 2 << 20;
  private static final int SMALL_FILE = 1 << 17;

  /** Work in the pool, whose result is what is then to be done on this thread. */
  private record Job(Source source, long size, Future<Runnable> result) {}

  private final Projects projects;
  private final Inspector inspector;
  private final InputStream standardInput;
  private final RunListener listener;
  private final RunCounts summary = new RunCounts();
  private final Deque<Job> jobs = new ArrayDeque<>();
  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private final PathNames names;
  private final Changes changes;
  private long inFlight;

  /** The last file that could not be read, whose other passages may fail too. */
  private @Nullable Source abandoned;

  private ParallelRun(
      Projects projects, Inspector inspector, InputStream standardInput, RunListener listener) {
    this.projects = projects;
    this.inspector = inspector;
    this.standardInput = standardInput;
    this.listener = listener;
    this.names = new PathNames(projects);
    this.changes = new Changes(projects.options().report().since(), projects.folders());
  }

  public static RunCounts over(
      List<Source> named,
      Projects projects,
      Inspector inspector,
      InputStream standardInput,
      RunListener listener) {
    ParallelRun run = new ParallelRun(projects, inspector, standardInput, listener);
    return run.complete(() -> projects.walk(named, run));
  }

  /** Inspects files that a walk has chosen already, for an inspector that keeps its own results. */
  public static RunCounts overFiles(
      List<Source> files, Projects projects, Inspector inspector, BooleanSupplier cancelled) {
    RunListener silent =
        new RunListener() {
          @Override
          public void found(Found misspelling) {}

          @Override
          public boolean isCancelled() {
            return cancelled.getAsBoolean();
          }
        };
    ParallelRun run = new ParallelRun(projects, inspector, InputStream.nullInputStream(), silent);
    return run.complete(() -> files.forEach(run::file));
  }

  private RunCounts complete(Runnable handOut) {
    try {
      handOut.run();
      drain();
    } catch (Cancelled e) {
      summary.cancelled = true;
    } finally {
      pool.shutdownNow();
    }
    summary.foreignParagraphs = inspector.foreignParagraphs();
    return summary;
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
  public void file(Source source) {
    if (!changes.touches(source)) {
      return;
    }
    Inspector prepared = inspector.prepare(projects.folders().of(source), this::isCancelled);
    List<String> newNames = names.newNames(source);
    if (!newNames.isEmpty()) {
      submit(source, 0, () -> reporting(names.inspect(source, newNames, prepared)));
    }
    try {
      long size = source.isStandardInput() ? 0 : Files.size(source.path());
      // A pipe has no size.
      if (size > 0 && size <= SMALL_FILE) {
        submit(source, size, () -> readWhole(source, size, prepared));
      } else {
        readInPassages(source, size, prepared);
      }
    } catch (IOException | OutOfMemoryError e) {
      drain();
      skipOrFail(source, e);
    }
  }

  private Runnable readWhole(Source source, long size, Inspector prepared) throws IOException {
    try (InputStream in = Files.newInputStream(source.path())) {
      OpenedDocument opened = OpenedDocument.of(source, in, projects);
      Passages passages = opened.document().passages(opened.text(), size, prepared);
      List<Found> found =
          opened.skipped() == null ? opened.document().inspect(passages, prepared) : List.of();
      return () -> {
        report(found);
        finish(opened, passages);
      };
    }
  }

  private void readInPassages(Source source, long size, Inspector prepared) throws IOException {
    try (InputStream in =
        source.isStandardInput() ? standardInput : Files.newInputStream(source.path())) {
      OpenedDocument opened;
      try {
        opened = OpenedDocument.of(source, in, projects);
      } catch (Failure e) {
        failed(e);
        return;
      }
      Passages passages = opened.document().passages(opened.text(), size, prepared);
      for (Passage next = opened.skipped() == null ? passages.next() : null;
          next != null;
          next = passages.next()) {
        Passage passage = next;
        submit(
            source,
            passage.characters().length,
            () -> reporting(prepared.inspect(opened.document(), passage)));
      }
      submit(source, 0, () -> () -> finish(opened, passages));
    }
  }

  private Runnable reporting(List<Found> found) {
    return () -> report(found);
  }

  private void report(List<Found> found) {
    for (Found each : found) {
      stopIfCancelled();
      Source file = Source.of(each.path());
      if (each.kind() == Found.Kind.TYPO_IN_NAME
          ? changes.isNewInName(file, each.word(), each.context().endsWith("/"))
          : changes.touches(file, each.line(), each.endLine())) {
        summary.findings++;
        listener.found(each);
      }
    }
  }

  private void finish(OpenedDocument opened, Passages passages) {
    Source source = opened.document().source();
    if (source.equals(abandoned)) {
      return;
    }
    if (opened.skipped() == null) {
      summary.files++;
      opened
          .notice()
          .ifPresent(notice -> listener.notice(Message.of(source.label(), ": ", notice)));
      if (passages.isSwitchedOff()) {
        listener.notice(Message.of(source.label(), ": ", Passages.NEVER_SWITCHED_ON));
      }
    } else if (source.named() && !projects.options().selection().maySkip(source)) {
      summary.unchecked++;
      listener.notice(Message.of(source.label(), ": binary, so not checked"));
    } else {
      summary.skipped++;
      listener.skipped(source.name(), opened.skipped());
    }
  }

  @Override
  public void skipped(Source source, String reason) {
    submit(
        source,
        0,
        () ->
            () -> {
              summary.skipped++;
              listener.skipped(source.name(), reason);
            });
  }

  @Override
  public void notice(String message) {
    drain();
    listener.notice(Message.of(message));
  }

  @Override
  public void failed(Failure failure) {
    drain();
    fail(failure);
  }

  private void fail(Failure failure) {
    summary.unchecked++;
    if (summary.failures.putIfAbsent(String.valueOf(failure.getMessage()), failure) == null) {
      listener.failed(failure);
    }
  }

  private void submit(Source source, long size, Callable<Runnable> work) {
    stopIfCancelled();
    while (!jobs.isEmpty()
        && (jobs.size() >= MAX_JOBS
            || inFlight + size > MAX_CHARACTERS
            || jobs.getFirst().result().isDone())) {
      reportFirst();
    }
    inFlight += size;
    jobs.add(new Job(source, size, pool.submit(work)));
  }

  private void drain() {
    while (!jobs.isEmpty()) {
      reportFirst();
    }
  }

  /** No one file stops a run, whatever went wrong in it. */
  private void reportFirst() {
    stopIfCancelled();
    Job job = jobs.removeFirst();
    inFlight -= job.size();
    try {
      resultOf(job).run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    } catch (ExecutionException e) {
      skipOrFail(job.source(), requireNonNull(e.getCause()));
    }
  }

  /** One file may take seconds, so the listener is asked meanwhile whether to go on. */
  private Runnable resultOf(Job job) throws InterruptedException, ExecutionException {
    while (true) {
      try {
        return job.result().get(20, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        stopIfCancelled();
      }
    }
  }

  /** A file that nobody named is skipped if its content cannot be read, and never fails the run. */
  private void skipOrFail(Source source, Throwable cause) {
    if (source.equals(abandoned)) {
      return;
    }
    abandoned = source;
    stopIfCancelled();
    Failure failure = CheckFailures.explain(source, cause);
    boolean ofContent =
        cause instanceof BadInputException
            || !(cause instanceof IOException || cause instanceof Failure);
    if (ofContent && projects.options().selection().wasFound(source)) {
      summary.skipped++;
      listener.notice(Message.of(Message.from(failure), " (skipped)"));
      listener.skipped(source.name(), "unreadable");
    } else {
      fail(failure);
    }
  }
}

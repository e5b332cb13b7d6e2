package org.bloomspell.check.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import org.bloomspell.check.project.Source;
import org.bloomspell.failure.Cancelled;

/** Does work on all cores, and handles the results in order, with a bound on what is in flight. */
final class JobQueue {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();
  private static final int MAX_JOBS = 16 * THREADS;
  private static final int MAX_CHARACTERS = 2 << 20;

  /** Work in the pool, whose result is what is then to be done on this thread. */
  private record Job(Source source, long size, Future<Runnable> result) {}

  private final Deque<Job> jobs = new ArrayDeque<>();
  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private final Runnable stopIfCancelled;
  private final BiConsumer<Source, Throwable> failed;
  private long inFlight;

  JobQueue(Runnable stopIfCancelled, BiConsumer<Source, Throwable> failed) {
    this.stopIfCancelled = stopIfCancelled;
    this.failed = failed;
  }

  void abandon() {
    pool.shutdownNow();
  }

  void submit(Source source, long size, Callable<Runnable> work) {
    stopIfCancelled.run();
    while (!jobs.isEmpty()
        && (jobs.size() >= MAX_JOBS
            || inFlight + size > MAX_CHARACTERS
            || jobs.getFirst().result().isDone())) {
      reportFirst();
    }
    inFlight += size;
    jobs.add(new Job(source, size, pool.submit(work)));
  }

  void drain() {
    while (!jobs.isEmpty()) {
      reportFirst();
    }
  }

  /** A failure in one file never stops the run. */
  private void reportFirst() {
    stopIfCancelled.run();
    Job job = jobs.removeFirst();
    inFlight -= job.size();
    try {
      resultOf(job).run();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Cancelled();
    } catch (ExecutionException e) {
      failed.accept(job.source(), requireNonNull(e.getCause()));
    }
  }

  /** One file may take seconds, so the listener is asked meanwhile whether to go on. */
  private Runnable resultOf(Job job) throws InterruptedException, ExecutionException {
    while (true) {
      try {
        return job.result().get(20, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        stopIfCancelled.run();
      }
    }
  }
}

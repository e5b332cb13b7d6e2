package org.bloomspell.cli.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.bloomspell.check.internal.Documents;
import org.bloomspell.check.internal.FileWalker;
import org.bloomspell.check.internal.FolderRules;
import org.bloomspell.check.internal.Proofreader;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.text.DecodedText;
import org.bloomspell.text.Failure;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;

/**
 * Checks passages on all cores and reports them in order. This thread reads and reports; it stops
 * reading while too much text is in flight, which bounds the memory.
 */
public final class CheckRun {
  private static final int THREADS = Runtime.getRuntime().availableProcessors();
  private static final int MOST_PASSAGES = 8 * THREADS;
  private static final int MOST_CHARACTERS = 2 << 20;

  private record Job(
      String file, Passage passage, Proofreader checker, Future<List<Mistake>> mistakes) {}

  private final Documents documents;
  private final FolderRules checkers;
  private final Report report;
  private final Streams streams;
  private final Tally tally = new Tally();
  private final Deque<Job> jobs = new ArrayDeque<>();
  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private long characters;

  private CheckRun(Documents documents, FolderRules checkers, Report report, Streams streams) {
    this.documents = documents;
    this.checkers = checkers;
    this.report = report;
    this.streams = streams;
  }

  public static Tally run(
      Documents documents, FolderRules checkers, ReportFormat format, Streams streams) {
    CheckRun run = new CheckRun(documents, checkers, format.start(streams.out()), streams);
    try {
      new FileWalker(documents.excludes(), run::fail).walk(documents.paths(), run::read);
      run.drain();
      run.report.finish(run.tally);
      if (run.tally.findings() > 0 && !run.report.isBare()) {
        checkers.suggestionWarnings().forEach(streams::tell);
      }
      return run.tally;
    } catch (Output.Closed e) {
      return run.tally;
    } finally {
      run.pool.shutdownNow();
    }
  }

  private void read(String file) {
    Syntax syntax = documents.syntaxOf(file);
    Proofreader checker = checkers.forFile(file, syntax);
    try (InputStream in = streams.open(file)) {
      DecodedText text = DecodedText.open(in, documents.encoding());
      if (text.isBinary()) {
        notice(
            documents.paths().contains(file)
                ? Optional.of("binary, so not checked")
                : Optional.empty(),
            file);
        return;
      }
      Passages passages = syntax.passages(text, !report.isBare());
      for (Passage passage = passages.next(); passage != null; passage = passages.next()) {
        submit(file, passage, checker);
      }
      tally.countFile();
      notice(text.notice(), file);
    } catch (IOException e) {
      fail(new Failure(Streams.label(file), e));
    }
  }

  private void notice(Optional<String> notice, String file) {
    if (notice.isPresent()) {
      drain();
      streams.tell(Streams.label(file) + ": " + notice.get());
    }
  }

  private void fail(Failure failure) {
    drain();
    tally.fail(failure, streams);
  }

  private void submit(String file, Passage passage, Proofreader checker) {
    while (!jobs.isEmpty()
        && (jobs.size() >= MOST_PASSAGES
            || characters + passage.characters().length > MOST_CHARACTERS
            || jobs.getFirst().mistakes().isDone())) {
      reportFirst();
    }
    characters += passage.characters().length;
    jobs.add(
        new Job(
            file,
            passage,
            checker,
            pool.submit(
                () -> {
                  List<Mistake> mistakes = checker.mistakes(passage, documents.syntaxOf(file));
                  if (!report.isBare()) {
                    mistakes.forEach(
                        mistake ->
                            checker.suggest(mistake.word())); // Ready for the reporting thread.
                  }
                  return mistakes;
                })));
  }

  private void drain() {
    while (!jobs.isEmpty()) {
      reportFirst();
    }
  }

  private void reportFirst() {
    Job job = jobs.removeFirst();
    characters -= job.passage().characters().length;
    List<Mistake> mistakes = await(job);
    tally.countFindings(mistakes.size());
    for (Mistake mistake : mistakes) {
      report.add(
          job.file(),
          job.passage(),
          mistake,
          report.isBare() ? List.of() : job.checker().suggest(mistake.word()));
    }
    if (streams.out().isTerminal()) {
      streams.out().flush();
    }
  }

  private List<Mistake> await(Job job) {
    try {
      return job.mistakes().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof VirtualMachineError)) {
        throw new IllegalStateException("checking " + job.file() + ": " + e.getCause(), e);
      }
      tally.fail(
          new Failure(
              Streams.label(job.file())
                  + ": too big or too deeply nested to parse in memory; use --syntax plain, or"
                  + " raise -Xmx in JAVA_OPTS"),
          streams);
      return List.of();
    }
  }
}

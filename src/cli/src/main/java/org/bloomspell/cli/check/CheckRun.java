package org.bloomspell.cli.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.bloomspell.check.CheckListener;
import org.bloomspell.check.CheckSummary;
import org.bloomspell.check.Checker;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.check.Misspelling;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;

/**
 * A check as a command runs it.
 *
 * @param noun what its summary calls a finding
 * @param showsSkipped whether each skipped file is named, with the reason
 */
public record CheckRun(
    List<Path> paths, Checker checker, String noun, boolean showsSkipped, Streams streams) {
  public static CheckRun of(
      List<String> names,
      CheckerBuilder builder,
      String noun,
      boolean showsSkipped,
      Streams streams) {
    List<Path> paths = names.stream().map(Path::of).toList();
    return new CheckRun(paths, Failure.calling(builder::build), noun, showsSkipped, streams);
  }

  /** Prints a report of every finding. */
  public RunResult report(ReportFormat format) {
    Report report = format.start(streams, noun);
    AtomicBoolean anyFound = new AtomicBoolean();
    try {
      CheckSummary summary =
          run(
              found -> {
                anyFound.set(true);
                report.add(found);
              },
              () -> false);
      report.finish(summary);
      return RunResult.of(!summary.failures().isEmpty(), summary.findings());
    } catch (Output.Closed e) {
      return anyFound.get() ? RunResult.FINDINGS : RunResult.CLEAN;
    }
  }

  /** Emits the findings in order, and prints whatever else there is to say. */
  CheckSummary run(Consumer<Misspelling> findings, BooleanSupplier cancelled) {
    CheckListener listener =
        new CheckListener() {
          @Override
          public void found(Misspelling found) {
            findings.accept(found);
            if (streams.out().isTerminal()) {
              streams.out().flush();
            }
          }

          @Override
          public void notice(String message) {
            streams.tell(message);
          }

          @Override
          public void failed(IOException failure) {
            streams.tell(failure);
          }

          @Override
          public void skipped(String name, String reason) {
            if (showsSkipped) {
              streams.tell(name + ": skipped: " + reason);
            }
          }

          @Override
          public boolean isCancelled() {
            return cancelled.getAsBoolean();
          }
        };
    return Failure.calling(() -> checker.check(paths, streams.in(), listener));
  }
}

package org.bloomspell.cli;

import java.util.Collections;
import java.util.List;
import org.bloomspell.check.Checker;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.cli.check.CheckRun;
import org.bloomspell.cli.check.ReportFormat;
import org.bloomspell.cli.check.SafeFixes;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds likely typos, and fixes them. */
@Command(
    name = "typos",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Find likely typos, with few false positives and no set-up.",
      "With no path, it checks the current folder."
    })
final class TyposCommand extends DocumentAction {
  @Option(
      names = "--min-confidence",
      paramLabel = "P",
      converter = OptionConverters.Chance.class,
      description =
          "Report only typos with at least this confidence, from 0 to 1. Default: that of"
              + " bloomspell.toml, or "
              + Checker.DEFAULT_CONFIDENCE
              + ".")
  @Nullable Double minConfidence;

  @Option(names = "--fix", description = "Apply the safe fixes, and report the other typos.")
  boolean fix;

  @Option(names = "--diff", description = "Print the safe fixes as a patch for `git apply`.")
  boolean diff;

  @Override
  int run(Streams streams) {
    if (Collections.frequency(List.of(fix, diff, interactive), true) > 1) {
      throw new Failure("--fix, --diff and --interactive cannot be used together; choose one");
    }
    CheckerBuilder builder =
        minConfidence == null
            ? checker(streams).typosOnly()
            : checker(streams).typosOnly(minConfidence);
    CheckRun run =
        CheckRun.of(
            paths.isEmpty() ? List.of(".") : paths,
            fix || diff || interactive ? builder : builder.withoutSafeFixes(),
            "likely typo",
            showSkipped,
            streams);
    if (!fix && !diff) {
      return reportOrAsk(run, true);
    }
    if (paths.contains(Streams.STDIN)
        || (format != ReportFormat.TEXT && format != ReportFormat.JSON)) {
      throw new Failure(
          (fix ? "--fix" : "--diff")
              + " fixes files and prints text or JSON; name files, and choose one of those");
    }
    return SafeFixes.run(run, new SafeFixes.Mode(fix, hook, staged, format == ReportFormat.JSON))
        .status;
  }
}

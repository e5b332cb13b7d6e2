package org.bloomspell.cli;

import java.util.List;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.cli.check.CheckRun;
import org.bloomspell.cli.check.ReportFormat;
import org.bloomspell.cli.io.Streams;
import picocli.CommandLine.Command;

/** Checks documents and folders. */
@Command(
    name = "check",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Find every unknown word in documents and source code.",
      "With no path, it reads standard input, or the current folder if run at a terminal."
    })
final class CheckCommand extends DocumentAction {
  @Override
  int run(Streams streams) {
    List<String> named =
        !paths.isEmpty()
            ? paths
            : List.of(interactive || staged || streams.typed() ? "." : Streams.STDIN);
    CheckerBuilder builder = checker(streams).withoutSafeFixes();
    if (format == ReportFormat.LIST) {
      builder.withoutSuggestions().withoutPlaces();
    }
    return reportOrAsk(CheckRun.of(named, builder, "unknown word", showSkipped, streams), false);
  }
}

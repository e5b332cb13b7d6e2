package org.bloomspell.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.cli.check.CheckRun;
import org.bloomspell.cli.check.ReportFormat;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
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
    Streams peekable = streams.withInput(new BufferedInputStream(streams.in()));
    if (paths.isEmpty()
        && named.contains(Streams.STDIN)
        && Failure.about(Streams.label(Streams.STDIN), () -> isEmpty(peekable.in()))) {
      throw new Failure(
          "nothing was checked, as standard input is empty; name files, or . for this folder, or -"
              + " for input that may be empty");
    }
    CheckerBuilder builder = checker(streams).withoutSafeFixes();
    if (format == ReportFormat.LIST) {
      builder.withoutSuggestions().withoutPlaces();
    }
    return reportOrAsk(CheckRun.of(named, builder, "unknown word", showSkipped, peekable), false);
  }

  private static boolean isEmpty(InputStream in) throws IOException {
    in.mark(1);
    boolean empty = in.read() < 0;
    in.reset();
    return empty;
  }
}

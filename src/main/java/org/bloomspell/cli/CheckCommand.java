package org.bloomspell.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.check.internal.Documents;
import org.bloomspell.check.internal.FolderRules;
import org.bloomspell.cli.check.CheckRun;
import org.bloomspell.cli.check.InteractiveCheck;
import org.bloomspell.cli.check.ReportFormat;
import org.bloomspell.cli.check.Tally;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.markup.Syntax;
import org.bloomspell.text.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks documents and folders. */
@Command(
    name = "check",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Find unknown words in documents and source code.")
final class CheckCommand extends DictionaryAction {
  @Parameters(
      paramLabel = "PATH",
      description =
          "Files and folders; - is standard input. Default: standard input, or at a terminal this"
              + " folder.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The report: ${COMPLETION-CANDIDATES}. Default: text.")
  ReportFormat format = ReportFormat.TEXT;

  @Option(
      names = "--syntax",
      paramLabel = "SYNTAX",
      description = "Read all input as one of ${COMPLETION-CANDIDATES}. Default: by extension.")
  @Nullable Syntax syntax;

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      description = "Leave out paths that match, as in .gitignore, even if named. May be repeated.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Values.Encoding.class,
      description = "The encoding, if not UTF-8, UTF-16 or Windows-1252.")
  @Nullable Charset encoding;

  @Option(
      names = {"-i", "--interactive"},
      description = "Step through the findings, and mend the files.")
  boolean interactive;

  @Override
  int run(Streams streams) {
    List<String> named =
        !paths.isEmpty() ? paths : List.of(interactive || streams.typed() ? "." : Streams.STDIN);
    Dictionaries.hintAtFilters(named, streams);
    Documents documents = new Documents(named, excludes, syntax, encoding);
    FolderRules checkers =
        new FolderRules(Dictionaries.openAll(dictionaries, streams), streams.user().words());
    if (interactive && (named.contains(Streams.STDIN) || format != ReportFormat.TEXT)) {
      throw new Failure(
          "--interactive mends files and reads your answers from standard input; name files, and"
              + " leave out --format");
    }
    Tally tally =
        interactive
            ? InteractiveCheck.run(documents, checkers, streams)
            : CheckRun.run(documents, checkers, format, streams);
    return !tally.failures().isEmpty() ? FAILED : tally.findings() > 0 ? UNKNOWN_WORDS : FINE;
  }
}

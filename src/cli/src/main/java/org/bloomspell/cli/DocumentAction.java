package org.bloomspell.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.cli.check.CheckRun;
import org.bloomspell.cli.check.InteractiveCheck;
import org.bloomspell.cli.check.ReportFormat;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads documents and folders. */
abstract class DocumentAction extends DictionaryAction {
  static final String HOOK = "--hook";

  @Parameters(paramLabel = "PATH", description = "Files and folders; - is standard input.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The output format: ${COMPLETION-CANDIDATES}. Default: text.")
  ReportFormat format = ReportFormat.TEXT;

  @Option(
      names = "--syntax",
      paramLabel = "SYNTAX",
      converter = OptionConverters.SyntaxName.class,
      completionCandidates = OptionConverters.SyntaxName.class,
      description =
          "Read all input as one of ${COMPLETION-CANDIDATES}. Default: detected from the file"
              + " name.")
  @Nullable String syntax;

  @Option(
      names = "--exclude",
      paramLabel = "PATTERN",
      description =
          "Skip paths that match a .gitignore pattern, even if you name them. Can be repeated.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--since",
      paramLabel = "REF",
      description =
          "Report only on the lines and files that are new since this branch left a Git commit,"
              + " such as main.")
  @Nullable String since;

  @Option(
      names = "--staged",
      description = "Check the text that Git has staged, on the lines that a commit would change.")
  boolean staged;

  @Mixin RealWordsOption realWords = new RealWordsOption();

  @Option(names = "--all-files", description = "Also check generated, vendored and data files.")
  boolean allFiles;

  @Option(names = "--show-skipped", description = "List each skipped file, with the reason.")
  boolean showSkipped;

  @Option(
      names = HOOK,
      description =
          "For Git hooks: skip generated, vendored and data files even if they are named.")
  boolean hook;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = ListArguments.EncodingName.class,
      description = "The encoding, if not UTF-8, such as windows-1252.")
  @Nullable Charset encoding;

  @Option(
      names = {"-i", "--interactive"},
      description = "Review each finding, and choose its correction.")
  boolean interactive;

  /** A hook puts its files after the options with no -- between, and one may begin with a dash. */
  static String[] withFilesLast(String[] args) {
    int flag = Arrays.asList(args).indexOf(HOOK);
    int first = args.length;
    while (flag >= 0 && first - 1 > flag && new File(args[first - 1]).isFile()) {
      first--;
    }
    String[] marked = args.clone();
    for (int i = first; i < args.length; i++) {
      marked[i] = args[i].startsWith("-") ? "./" + args[i] : args[i];
    }
    return marked;
  }

  /** Returns a builder with the options that both commands have. */
  CheckerBuilder checker(Streams streams) {
    Dictionaries.hintAtFilters(paths, streams);
    CheckerBuilder builder = Dictionaries.checker(dictionaries, streams).exclude(excludes);
    if (syntax != null) {
      builder.syntax(syntax);
    }
    if (since != null) {
      builder.since(since);
    }
    if (staged) {
      builder.staged();
    }
    if (encoding != null) {
      builder.encoding(encoding);
    }
    if (allFiles || hook) {
      builder.skipping(allFiles ? CheckerBuilder.Skipping.NONE : CheckerBuilder.Skipping.ALL);
    }
    return realWords.applyTo(builder);
  }

  /** With {@code byWord}, a review waits for all findings, to show a word's uses together. */
  int reportOrAsk(CheckRun run, boolean byWord) {
    if (interactive && (paths.contains(Streams.STDIN) || format != ReportFormat.TEXT)) {
      throw new Failure(
          "--interactive fixes files and prints text; name files, and leave out --format");
    }
    return (interactive ? InteractiveCheck.run(run, byWord) : run.report(format)).status;
  }
}

package org.bloomspell.cli;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.check.ReportFormat;
import org.bloomspell.cli.io.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Reads the most common arguments of the commands that answer at once by hand, since loading the
 * parser takes longer than a short job. Anything else, and every mistake, is left to the parser.
 */
final class PlainArguments {
  private PlainArguments() {}

  static @Nullable Action parse(String[] args) {
    List<String> dictionaries = new ArrayList<>();
    List<String> operands = new ArrayList<>();
    ReportFormat format = null;
    boolean hook = false;
    int at = 1;
    while (at < args.length) {
      String arg = args[at++];
      String value = at < args.length && !args[at].startsWith("-") ? args[at] : null;
      if (arg.equals("-d") && value != null) {
        dictionaries.add(value);
        at++;
      } else if (arg.equals("--format") && format == null && formatNamed(value) != null) {
        format = formatNamed(value);
        at++;
      } else if (arg.equals(DocumentAction.HOOK) && !hook) {
        hook = true;
      } else if (arg.startsWith("-") && !arg.equals(Streams.STDIN)) {
        return null;
      } else {
        operands.add(arg);
      }
    }
    return args.length == 0 ? null : command(args[0], dictionaries, operands, format, hook);
  }

  private static @Nullable ReportFormat formatNamed(@Nullable String name) {
    for (ReportFormat format : ReportFormat.values()) {
      if (format.toString().equals(name)) {
        return format;
      }
    }
    return null;
  }

  private static @Nullable Action command(
      String name,
      List<String> dictionaries,
      List<String> operands,
      @Nullable ReportFormat format,
      boolean hook) {
    if ((name.equals("query") || name.equals("suggest")) && format == null && !hook) {
      WordAction query = name.equals("query") ? new QueryCommand() : new SuggestCommand();
      query.dictionaries = dictionaries;
      query.words = operands;
      return query;
    }
    if ((name.equals("correct") || name.equals("complete")) && format == null && !hook) {
      LineAction line = name.equals("correct") ? new CorrectCommand() : new CompleteCommand();
      line.dictionaries = dictionaries;
      line.words = operands;
      return line;
    }
    if (name.equals("shell") && format == null && !hook && operands.size() <= 1) {
      ShellCommand shell = new ShellCommand();
      shell.dictionaries = dictionaries;
      shell.file = operands.isEmpty() ? null : operands.get(0);
      return shell;
    }
    if (name.equals("check") || name.equals("typos")) {
      DocumentAction check = name.equals("check") ? new CheckCommand() : new TyposCommand();
      check.dictionaries = dictionaries;
      check.paths = operands;
      check.hook = hook;
      check.format = format == null ? check.format : format;
      return check;
    }
    return null;
  }
}

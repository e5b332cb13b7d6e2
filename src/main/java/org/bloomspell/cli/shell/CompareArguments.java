package org.bloomspell.cli.shell;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.failure.Failure;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** What {@code :compare} takes: a list, and the options that say how to read it. */
final class CompareArguments {
  @Parameters List<String> path = new ArrayList<>();

  @Option(names = "--words")
  boolean words;

  @Mixin ListArguments list = new ListArguments();

  static CompareArguments parse(String text) {
    CompareArguments arguments = new CompareArguments();
    try {
      new CommandLine(arguments)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(Arguments.split(text).toArray(new String[0]));
    } catch (ParameterException e) {
      throw new Failure(e.getMessage() + "; write " + ShellVerb.COMPARE.usage());
    }
    return arguments;
  }
}

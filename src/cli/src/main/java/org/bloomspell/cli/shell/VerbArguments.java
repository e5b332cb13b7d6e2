package org.bloomspell.cli.shell;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.ListAsDictionary;
import org.bloomspell.failure.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/**
 * What follows a command of the shell: words or a path, and the options of the command of that
 * name.
 */
final class VerbArguments {
  @Parameters List<String> operands = new ArrayList<>();

  @Option(names = "--words")
  @Nullable String words;

  @Option(names = "--force")
  boolean force;

  @Mixin ListAsDictionary asList = new ListAsDictionary();

  static VerbArguments parse(String text, ShellVerb verb) {
    VerbArguments arguments = new VerbArguments();
    List<String> given = Arguments.split(text);
    // A word may begin with a hyphen, as -ish does.
    if (given.stream()
        .noneMatch(each -> each.startsWith("--") || (verb.takesPath() && each.startsWith("-e")))) {
      arguments.operands = given;
      return arguments;
    }
    try {
      new CommandLine(arguments)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(given.toArray(new String[0]));
    } catch (ParameterException e) {
      throw new Failure(e.getMessage() + "; write " + verb.usage());
    }
    return arguments;
  }

  /** Returns the path, which may have spaces, or an empty string. */
  String path() {
    return String.join(" ", operands);
  }
}

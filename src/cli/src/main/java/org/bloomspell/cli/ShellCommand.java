package org.bloomspell.cli;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.ListAsDictionary;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.shell.Shell;
import org.bloomspell.cli.shell.TerminalShell;
import org.bloomspell.cli.shell.Workspace;
import org.bloomspell.failure.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Starts the shell. */
@Command(
    name = "shell",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Look words up in an interactive shell.")
final class ShellCommand extends DictionaryAction {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "A dictionary, named as for -d, or a word list. Default: that of bloomspell.toml, or"
              + " en_US.")
  @Nullable String file;

  @Mixin ListAsDictionary asList = new ListAsDictionary();

  @Override
  int run(Streams streams) {
    List<String> names = new ArrayList<>(dictionaries);
    if (file != null) {
      names.add(0, file);
    }
    Workspace workspace = new Workspace(names, asList, streams);
    return Failure.about(
        "the shell's input",
        () -> {
          if (streams.interactive()) {
            TerminalShell.run(workspace, streams);
            return FINE;
          }
          return Shell.runPiped(workspace, asList.list.encoding, streams) ? FINE : FAILED;
        });
  }
}

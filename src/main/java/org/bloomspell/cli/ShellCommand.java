package org.bloomspell.cli;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.shell.Shell;
import org.bloomspell.cli.shell.TerminalShell;
import org.bloomspell.cli.shell.Workspace;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.catalog.BundledDictionaries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Starts the shell. */
@Command(name = "shell", description = "Look words up in an interactive shell.")
final class ShellCommand extends DictionaryAction {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The dictionary to load, named as for -d. Default: en_US.")
  @Nullable String file;

  @Override
  int run(Streams streams) {
    List<String> names = new ArrayList<>(dictionaries);
    if (file != null || names.isEmpty()) {
      names.add(0, file == null ? BundledDictionaries.DEFAULT : file);
    }
    Workspace workspace = new Workspace(names, streams);
    return Failure.about(
        "the shell's input",
        () -> {
          if (streams.interactive()) {
            TerminalShell.run(workspace, streams);
            return FINE;
          }
          return Shell.runPiped(workspace, streams) ? FINE : FAILED;
        });
  }
}

package org.bloomspell.cli;

import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.lsp.Connection;
import org.bloomspell.failure.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Serves an editor. */
@Command(
    name = "lsp",
    description = "Run a language server for an editor, on standard input and output.")
final class LspCommand extends DictionaryAction {
  @Mixin RealWordsOption realWords = new RealWordsOption();

  /** Some clients add it by themselves. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  /** Some clients add this too. They send the same number when they initialise. */
  @Option(names = "--clientProcessId", hidden = true)
  long clientProcessId;

  @Override
  int run(Streams streams) {
    if (dictionaries.contains(Streams.STDIN)) {
      throw new Failure("standard input carries the protocol; name the dictionary's file");
    }
    if (streams.typed()) {
      streams.tell("this is for an editor to start; see docs/editors.md, and press Ctrl-D to end");
    }
    return Connection.serve(
        builder -> realWords.applyTo(builder.dictionaries(dictionaries.toArray(new String[0]))),
        streams);
  }
}

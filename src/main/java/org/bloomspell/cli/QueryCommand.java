package org.bloomspell.cli;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.internal.Lexicon;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Asks about single words. */
@Command(name = "query", description = "Say whether each word is known.")
final class QueryCommand extends DictionaryAction {
  @Parameters(
      paramLabel = "WORD",
      description = "With none, words are read from standard input, one a line.")
  List<String> words = new ArrayList<>();

  private boolean anyUnknown;

  /** Reads the usual arguments by hand, since loading the parser takes longer than the query. */
  static @Nullable QueryCommand withoutParser(String[] args) {
    if (args.length == 0 || !args[0].equals("query")) {
      return null;
    }
    QueryCommand command = new QueryCommand();
    int at = 1;
    while (at < args.length) {
      String arg = args[at++];
      if (arg.equals("-d") && at < args.length && !args[at].startsWith("-")) {
        command.dictionaries.add(args[at++]);
      } else if (arg.startsWith("-")) {
        return null;
      } else {
        command.words.add(arg);
      }
    }
    return command;
  }

  @Override
  int run(Streams streams) {
    Lexicon lexicon = Dictionaries.openAll(dictionaries, streams);

    streams.forEachWord(
        words,
        lexicon.rules().isVerbatim(),
        word -> {
          boolean known = lexicon.isKnown(word);
          anyUnknown |= !known;
          streams.out().line(Output.visible(word) + (known ? "\tknown" : "\tunknown"));
        });
    return anyUnknown ? UNKNOWN_WORDS : FINE;
  }
}

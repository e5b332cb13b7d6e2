package org.bloomspell.cli;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.lookup.DictionarySet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Asks about single words. */
@Command(name = "query", description = "Print whether each word is known.")
final class QueryCommand extends DictionaryAction {
  @Parameters(
      paramLabel = "WORD",
      description = "The words to look up. Default: read standard input, one word per line.")
  List<String> words = new ArrayList<>();

  private boolean anyUnknown;

  @Override
  int run(Streams streams) {
    DictionarySet dictionarySet = Dictionaries.forWords(dictionaries, streams);

    Dictionaries.hintAtFilters(words, streams);
    streams.forEachWord(
        words,
        dictionarySet.rules().isVerbatim(),
        word -> {
          boolean known = dictionarySet.isKnown(word);
          anyUnknown |= !known;
          streams.out().line(Output.visible(word) + (known ? "\tknown" : "\tunknown"));
        });
    return anyUnknown ? UNKNOWN_WORDS : FINE;
  }
}

package org.bloomspell.cli;

import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.Speller;
import picocli.CommandLine.Command;

/** Asks about single words. */
@Command(name = "query", description = "Print whether each word is known.")
final class QueryCommand extends WordAction {

  @Override
  int run(Streams streams) {
    Speller speller = Dictionaries.speller(dictionaries, streams);

    forEachWord(
        speller,
        streams,
        word -> {
          boolean known = speller.isKnown(word);
          anyUnknown |= !known;
          streams.out().line(Output.visible(word) + (known ? "\tknown" : "\tunknown"));
        });
    return anyUnknown ? UNKNOWN_WORDS : FINE;
  }
}

package org.bloomspell.cli;

import java.util.stream.Collectors;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.Suggestion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists corrections. */
@Command(
    name = "suggest",
    description = {
      "Suggest corrections, the most likely first.",
      "Each line is a word, a tab, known or unknown, a tab, and its corrections."
    })
final class SuggestCommand extends WordAction {

  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      converter = OptionConverters.Count.class,
      description = "The maximum number of corrections per word. Default: 10.")
  long limit = Speller.DEFAULT_SUGGESTIONS;

  @Override
  int run(Streams streams) {
    Speller speller = Dictionaries.speller(dictionaries, streams);

    forEachWord(
        speller,
        streams,
        word -> {
          boolean known = speller.isKnown(word);
          anyUnknown |= !known;
          String corrections =
              known || speller.passesInText(word)
                  ? ""
                  : speller.suggest(word, (int) Math.min(limit, Integer.MAX_VALUE)).stream()
                      .map(Suggestion::word)
                      .collect(Collectors.joining(", "));
          streams
              .out()
              .line(
                  Output.visible(word)
                      + (known ? "\tknown\t" : "\tunknown\t")
                      + Output.visible(corrections));
        });
    if (!anyUnknown) {
      return FINE;
    }
    speller.suggestionWarnings(OptionWording.INSTANCE).forEach(streams::tell);
    return UNKNOWN_WORDS;
  }
}

package org.bloomspell.cli;

import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.scan.RunningTextRules;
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
  long limit = DictionarySet.DEFAULT_SUGGESTIONS;

  @Override
  int run(Streams streams) {
    DictionarySet dictionarySet = Dictionaries.forWords(dictionaries, streams);
    RunningTextRules rules = new RunningTextRules(dictionarySet);
    forEachWord(
        dictionarySet,
        streams,
        word -> {
          boolean known = dictionarySet.isKnown(word);
          anyUnknown |= !known;
          String corrections =
              known || rules.passes(word)
                  ? ""
                  : String.join(
                      ", ", dictionarySet.suggest(word, (int) Math.min(limit, Integer.MAX_VALUE)));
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
    dictionarySet.suggestionWarnings().forEach(streams::tell);
    return UNKNOWN_WORDS;
  }
}

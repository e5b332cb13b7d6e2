package org.bloomspell.cli;

import java.util.stream.Collectors;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.Suggestion;
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.scan.RunningTextRules;
import org.bloomspell.spell.store.Lazy;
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
    Lazy<Corrector> corrector = new Lazy<>(() -> new Corrector(dictionarySet));
    forEachWord(
        dictionarySet,
        streams,
        word -> {
          boolean known = dictionarySet.isKnown(word);
          anyUnknown |= !known;
          String corrections =
              known || rules.passes(word)
                  ? ""
                  : corrector.get().suggest(word, (int) Math.min(limit, Integer.MAX_VALUE)).stream()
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
    dictionarySet.suggestionWarnings().forEach(streams::tell);
    return UNKNOWN_WORDS;
  }
}

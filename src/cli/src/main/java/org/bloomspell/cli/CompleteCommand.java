package org.bloomspell.cli;

import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.lookup.DictionarySet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Completes the last word of a text. */
@Command(
    name = "complete",
    description = {
      "Print the likeliest ways to finish the last word, one a line.",
      "For standard input, an empty line ends each answer."
    })
final class CompleteCommand extends LineAction {
  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      converter = OptionConverters.Count.class,
      description = "The maximum number of words. Default: 10.")
  long limit = DictionarySet.DEFAULT_SUGGESTIONS;

  @Override
  int run(Streams streams) {
    Corrector corrector = corrector(streams);
    if (readsInput()) {
      streams.forEachWholeLine(
          encoding,
          false,
          (line, end) -> {
            print(corrector, line, streams.out());
            streams.out().line("");
          });
    } else {
      print(corrector, String.join(" ", words), streams.out());
    }
    return FINE;
  }

  private void print(Corrector corrector, String text, Output out) {
    corrector
        .complete(text, (int) Math.min(limit, Integer.MAX_VALUE))
        .forEach(word -> out.line(Output.visible(word)));
  }
}

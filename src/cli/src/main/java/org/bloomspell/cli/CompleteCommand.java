package org.bloomspell.cli;

import java.util.List;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.Alternative;
import org.bloomspell.spell.Speller;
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
      description = "The maximum number of answers, up to 1,000. Default: 10.")
  long limit = Speller.DEFAULT_SUGGESTIONS;

  @Option(
      names = "--lines",
      description =
          "Print whole lines, with earlier typos mended, and the words that usually follow.")
  boolean lines;

  @Option(
      names = "--format",
      paramLabel = "FORM",
      description = "text (the default), or json for each completion's probability.")
  CorrectCommand.Format format = CorrectCommand.Format.TEXT;

  /** A row of JSON. */
  record Completed(String text, List<Alternative> completions) {}

  @Override
  int run(Streams streams) {
    Speller speller = speller(streams);
    if (readsInput()) {
      streams.forEachWholeLine(
          encoding,
          false,
          (line, end) -> {
            print(speller, line, streams.out());
            if (format == CorrectCommand.Format.TEXT) {
              streams.out().line("");
            }
          });
    } else {
      print(speller, String.join(" ", words), streams.out());
    }
    return FINE;
  }

  private void print(Speller speller, String text, Output out) {
    int most = (int) Math.min(limit, Integer.MAX_VALUE);
    List<Alternative> found =
        lines ? speller.completeLine(text, most) : speller.completeWord(text, most);
    if (format == CorrectCommand.Format.JSON) {
      out.line(Json.of(new Completed(text, found)));
    } else {
      found.forEach(each -> out.line(Output.visible(each.text())));
    }
  }
}

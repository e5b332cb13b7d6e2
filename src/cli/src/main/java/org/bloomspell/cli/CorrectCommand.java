package org.bloomspell.cli;

import java.util.List;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.Alternative;
import org.bloomspell.spell.Change;
import org.bloomspell.spell.Correction;
import org.bloomspell.spell.Speller;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Corrects whole lines. */
@Command(
    name = "correct",
    description = {
      "Print text as it was most likely meant.",
      "It corrects misspellings, wrong words, lost and stray spaces, and lost accents."
    })
final class CorrectCommand extends LineAction {
  /** How each line is printed. */
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORM",
      description = "text (the default), or json for each line's changes and their confidences.")
  Format format = Format.TEXT;

  @Option(
      names = "--min-confidence",
      paramLabel = "P",
      description = "Make only the changes that are this sure, from 0 to 1. Default: 0.35.")
  double minConfidence = Speller.DEFAULT_CONFIDENCE;

  @Option(
      names = {"-n", "--limit"},
      paramLabel = "N",
      converter = OptionConverters.Count.class,
      description = "Print the N likeliest lines, and then an empty line.")
  @Nullable Long limit;

  /** A row of JSON that has the likeliest lines too. */
  record WithAlternatives(
      String text, String corrected, List<Change> changes, List<Alternative> alternatives) {}

  @Override
  int run(Streams streams) {
    if (!(minConfidence >= 0 && minConfidence <= 1)) {
      throw new Failure("--min-confidence takes a number from 0 to 1");
    }
    Speller speller = speller(streams);
    if (readsInput()) {
      streams.forEachWholeLine(
          encoding,
          format == Format.TEXT && limit == null,
          (line, end) -> print(speller, line, end, streams.out()));
    } else {
      for (String line : String.join(" ", words).split("\n", -1)) {
        print(speller, line, "\n", streams.out());
      }
    }
    return FINE;
  }

  /** A pipe gets every byte that was not corrected. A terminal is not sent control codes. */
  private void print(Speller speller, String line, String end, Output out) {
    List<Alternative> lines =
        limit == null ? null : speller.corrections(line, (int) Math.min(limit, Integer.MAX_VALUE));
    if (lines != null && format == Format.TEXT) {
      lines.forEach(each -> out.line(out.isTerminal() ? Output.visible(each.text()) : each.text()));
      out.line("");
      return;
    }
    Correction correction = speller.correct(line, minConfidence);
    if (format == Format.JSON) {
      out.line(
          Json.of(
              lines == null
                  ? correction
                  : new WithAlternatives(
                      line, correction.corrected(), correction.changes(), lines)));
    } else if (out.isTerminal()) {
      out.line(Output.visible(correction.corrected()));
    } else {
      out.print((out.canHold(correction.corrected()) ? correction.corrected() : line) + end);
    }
  }
}

package org.bloomspell.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.Dictionary;
import org.bloomspell.spell.Speller;
import org.bloomspell.suggest.FilterProbe;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers for a text, or for each line of standard input as it arrives. */
abstract class LineAction extends DictionaryAction {
  @Parameters(
      paramLabel = "TEXT",
      description = "The text. Default: read standard input, a line at a time.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = ListArguments.EncodingName.class,
      description = "The encoding of standard input, if not UTF-8.")
  @Nullable Charset encoding;

  /** Refuses dictionaries that would give worse answers than they were built for, or none. */
  final Speller speller(Streams streams) {
    Speller chosen = Dictionaries.speller(dictionaries, streams);
    Dictionary first = chosen.dictionaries().get(0);
    if (first.isVerbatim()) {
      throw new Failure("this dictionary holds exact keys, not words; build it without --verbatim");
    }
    List<String> warnings = chosen.suggestionWarnings(OptionWording.INSTANCE);
    if (warnings.size() == chosen.dictionaries().size()
        && chosen.ownWords().isEmpty()
        && FilterProbe.guessesAt(first.filter().targetEpsilon()) == 0) {
      throw new Failure(warnings.get(0));
    }
    warnings.forEach(streams::tell);
    Dictionaries.hintAtFilters(words, streams);
    return chosen;
  }

  final boolean readsInput() {
    return words.isEmpty() || words.equals(List.of(Streams.STDIN));
  }
}

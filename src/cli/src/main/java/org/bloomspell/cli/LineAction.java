package org.bloomspell.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.lookup.WordLookup;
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
  final Corrector corrector(Streams streams) {
    DictionarySet chosen = Dictionaries.forWords(dictionaries, streams);
    if (chosen.rules().isVerbatim()) {
      throw new Failure("this dictionary holds exact keys, not words; build it without --verbatim");
    }

    List<Message> warnings = chosen.suggestionWarnings();
    if (chosen.sources().stream().allMatch(WordLookup::guesses)
        && FilterProbe.guessesAt(chosen.first().filter().targetEpsilon()) == 0) {
      throw new Failure(warnings.get(0));
    }
    warnings.forEach(streams::tell);
    Dictionaries.hintAtFilters(words, streams);
    return new Corrector(chosen);
  }

  final boolean readsInput() {
    return words.isEmpty() || words.equals(List.of(Streams.STDIN));
  }
}

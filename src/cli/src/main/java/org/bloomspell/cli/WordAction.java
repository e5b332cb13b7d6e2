package org.bloomspell.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.spell.Speller;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers for each word that is named or piped in. */
abstract class WordAction extends DictionaryAction {
  @Parameters(
      paramLabel = "WORD",
      description = "The words to look up. Default: read standard input, one word per line.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = ListArguments.EncodingName.class,
      description = "The encoding of standard input, if not UTF-8.")
  @Nullable Charset encoding;

  boolean anyUnknown;

  final void forEachWord(Speller speller, Streams streams, Consumer<String> action) {
    Dictionaries.hintAtFilters(words, streams);
    streams.forEachWord(words, speller.dictionaries().get(0).isVerbatim(), encoding, action);
  }
}

package org.bloomspell.cli;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListAsDictionary;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.MemoryView;
import org.bloomspell.failure.Failure;
import org.bloomspell.format.internal.Header;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.spell.store.WordsBuilder;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reports a filter's memory beside the alternatives. */
@Command(
    name = "compare",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Compare a filter's memory use with other data structures.")
final class CompareCommand extends Action {
  @Parameters(
      paramLabel = "FILE",
      description = "A filter file, a name as for -d, or a word list that has no filter yet.")
  String file;

  @Option(
      names = "--words",
      order = 0,
      paramLabel = "LIST",
      description = "The filter's word list. Each structure is built from it and measured.")
  @Nullable String words;

  @Option(names = "--json", order = 1, description = "Print one JSON object.")
  boolean json;

  @Mixin ListAsDictionary asList = new ListAsDictionary();

  @Override
  int run(Streams streams) {
    Streams peekable = streams.withInput(new BufferedInputStream(streams.in()));
    MemoryView view;
    if (words == null && Failure.about(Streams.label(file), () -> isList(peekable.in()))) {
      WordRules rules = WordsBuilder.rulesOf(asList.options());
      view = MemoryView.ofList(file, asList.list.options(), rules, asList.epsilon(), peekable);
    } else {
      asList.refuseFor(file);
      StoredDictionary dictionary = Dictionaries.open(file, peekable);
      if (dictionary.holdsOnlyStems()) {
        dictionary = Dictionaries.catalog(streams).asBuilt(file, dictionary);
      }
      view = MemoryView.of(dictionary, words, asList.list.options(), peekable);
    }
    if (json) {
      streams.out().line(view.json());
    } else {
      view.print(streams.out());
    }
    return FINE;
  }

  private boolean isList(InputStream standardInput) throws IOException {
    if (file.equals(Streams.STDIN)) {
      standardInput.mark(Header.BYTES);
      byte[] head = standardInput.readNBytes(Header.BYTES);
      standardInput.reset();
      return !Header.hasMagic(head);
    }
    return Dictionaries.isList(file);
  }
}

package org.bloomspell.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.MemoryView;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.internal.Plan;
import org.bloomspell.format.internal.Header;
import org.bloomspell.format.internal.Overwrite;
import org.bloomspell.spell.catalog.BundledDictionaries;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.lookup.FilterDictionary;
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

  @Option(
      names = {"-e", "--epsilon"},
      order = 2,
      paramLabel = "RATE",
      converter = OptionConverters.Rate.class,
      description = "For a word list, the false positive rate. Default: 0.001.")
  @Nullable Double epsilon;

  @Option(
      names = "--verbatim",
      order = 3,
      description = "For a word list, take its keys exactly, as build does.")
  boolean verbatim;

  @Option(
      names = "--ignore-case",
      order = 4,
      description = "For a word list, take each word in any case, as build does.")
  boolean ignoreCase;

  @Mixin ListArguments listArguments = new ListArguments();

  @Override
  int run(Streams streams) {
    Streams peekable = streams.withInput(new BufferedInputStream(streams.in()));
    MemoryView view;
    if (words == null && Failure.about(Streams.label(file), () -> isList(peekable.in()))) {
      WordRules rules = WordRules.of(verbatim, Locale.ROOT);
      view =
          MemoryView.ofList(
              file,
              listArguments.settings(verbatim),
              ignoreCase ? rules.ignoringCase() : rules,
              requireNonNullElse(epsilon, Plan.DEFAULT.fpp()),
              peekable);
    } else {
      if (epsilon != null || verbatim || ignoreCase) {
        throw new Failure(
            Streams.label(file)
                + " is a dictionary, which has its own --epsilon, --verbatim and --ignore-case;"
                + " name its word list to try others");
      }
      FilterDictionary dictionary = Dictionaries.open(file, peekable);
      if (dictionary.holdsOnlyStems()) {
        dictionary = Dictionaries.catalog(streams).asBuilt(file, dictionary);
      }
      view =
          MemoryView.of(
              dictionary, words, listArguments.settings(dictionary.rules().isVerbatim()), peekable);
    }
    if (json) {
      streams.out().line(view.json());
    } else {
      view.print(streams.out());
    }
    return FINE;
  }

  /**
   * A name that -d would accept stays a dictionary, and a spoiled .bloom file gets its own error.
   */
  private boolean isList(InputStream standardInput) throws IOException {
    if (file.equals(Streams.STDIN)) {
      standardInput.mark(Header.BYTES);
      byte[] head = standardInput.readNBytes(Header.BYTES);
      standardInput.reset();
      return Header.kindOf(head) == 0;
    }
    Path path = Path.of(file);
    return Files.isRegularFile(path)
        && !file.endsWith(".bloom")
        && !BundledDictionaries.NAMES.contains(file)
        && !(file.endsWith(".dic") && HunspellSource.at(path) != null)
        && Overwrite.kindOf(path) == 0;
  }
}

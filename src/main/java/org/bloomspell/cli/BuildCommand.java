package org.bloomspell.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Progress;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.InfoView;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.internal.Header;
import org.bloomspell.format.internal.Overwrite;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.lexicon.WordSink;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.store.DictionaryComparison;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.text.WordRules;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a filter from word lists or from running text. */
@Command(
    name = "build",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Build a Bloom filter from word lists.")
final class BuildCommand extends Action {

  @Parameters(
      paramLabel = "LIST",
      arity = "1..*",
      description =
          "JSON, text, CSV, .xlsx or a Hunspell .dic, plain or compressed; - is standard input.")
  List<String> lists = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      order = 0,
      required = true,
      paramLabel = "FILE",
      description = "The filter to write, such as words.bloom.")
  String output;

  @Option(
      names = "--suggestions",
      order = 20,
      description =
          "Also write NAME.words, which ranks suggestions. Anyone can list the words in it.")
  boolean suggestions;

  @Option(
      names = "--check",
      order = 22,
      description =
          "Write nothing. Exit with 1 if the output does not already hold these words with these"
              + " options.")
  boolean check;

  @Option(
      names = "--force",
      order = 21,
      description = "Replace the output even if it is not a filter.")
  boolean force;

  @Mixin CorpusArguments corpusArguments = new CorpusArguments();
  @Mixin FilterArguments filterArguments = new FilterArguments();
  @Mixin ListArguments listArguments = new ListArguments();

  @Override
  int run(Streams streams) {
    corpusArguments.check();
    boolean fromText = corpusArguments.fromText;
    Path path = Dictionaries.changeable(output);
    if (!check) {
      Failure.about(output, () -> checkTarget(path));
    }
    FilterOptions options = filterArguments.options(Failure.about(lists.get(0), this::language));
    DictionaryDraft draft = Failure.about(output, () -> new DictionaryDraft(options, suggestions));
    List<String> sources = new ArrayList<>();
    if (check) {
      DictionaryComparison comparison =
          Failure.about(output, () -> new DictionaryComparison(draft, path));
      read(draft.rules(), comparison, streams, sources);
      finish(draft, streams);
      return report(Failure.about(output, comparison::differences), streams.out());
    }
    long entries = read(draft.rules(), draft, streams, sources);
    finish(draft, streams);
    Filter filter =
        Failure.about(
            output,
            () -> {
              draft.write(path);
              return draft.filter();
            });

    Output out = streams.out();
    sources.forEach(source -> out.line(Output.visible(source)));
    out.line(
        "Wrote "
            + Output.visible(
                output
                    + (suggestions ? " and " + DictionaryFiles.graphPath(path) : "")
                    + (draft.parts().isEmpty() ? "" : " and " + DictionaryFiles.partsPath(path)))
            + ", a "
            + filter.kind()
            + " filter");
    InfoView.summary(filter, out);
    if (!fromText && filter.isKeyCountExact()) {
      InfoView.row(
          out,
          "duplicates",
          NumberFormats.whole(entries + draft.capitalForms() - filter.keyCount()));
    }
    if (draft.capitalForms() > 0 && !fromText) {
      InfoView.row(
          out,
          "capital forms",
          NumberFormats.whole(draft.capitalForms()) + " added, as IPHONE is for iPhone");
    }
    warnAboutRate(filter, streams);
    return FINE;
  }

  private void finish(DictionaryDraft draft, Streams streams) {
    try (Progress progress = new Progress(streams.err())) {
      Failure.about(output, () -> draft.filter(share -> progress.show("learning endings", share)));
    }
  }

  private int report(List<String> differences, Output out) {
    out.line(
        Output.visible(
            output
                + (differences.isEmpty()
                    ? " is up to date"
                    : " is out of date: " + String.join("; ", differences))));
    return differences.isEmpty() ? FINE : UNKNOWN_WORDS;
  }

  private void warnAboutRate(Filter filter, Streams streams) {
    if (filter.keyCount() > filter.capacity() * (filter.isKeyCountExact() ? 1 : 1.01)) {
      streams.tell(output + ": " + InfoView.pastCapacity(filter) + "; raise --capacity");
    }
    double floor = Math.scalb((double) filter.keyCount(), -Long.SIZE);
    if (filter.targetFpp() < floor && filterArguments.bits == null) {
      streams.tell(
          output
              + ": keys have 64-bit hashes, so with "
              + NumberFormats.counted(filter.keyCount(), "word")
              + " no size gives a rate below "
              + NumberFormats.brief(floor)
              + "; a smaller --epsilon only takes more space");
    }
  }

  /** Returns the language that the lists agree on, where all are Hunspell's. */
  private Locale language() throws IOException {
    Set<Locale> languages = new HashSet<>();
    for (String list : lists) {
      HunspellSource source = list.endsWith(".dic") ? HunspellSource.at(Path.of(list)) : null;
      languages.add(source == null ? Locale.ROOT : source.language());
    }
    return languages.size() == 1 ? languages.iterator().next() : Locale.ROOT;
  }

  private Path checkTarget(Path path) throws IOException {
    for (String list : lists) {
      refuseAsOutput(Path.of(list.equals(Streams.STDIN) ? "/dev/stdin" : list));
      refuseAsOutput(Path.of(list.replaceFirst("\\.dic$", ".aff")));
    }
    if (suggestions) {
      Overwrite.byCompanion(DictionaryFiles.graphPath(path), Header.WORD_GRAPH);
    }
    Overwrite.byFilter(path, force);
    return path;
  }

  private void refuseAsOutput(Path input) throws IOException {
    Overwrite.notInput(Path.of(output), input);
    if (suggestions) {
      Overwrite.notInput(DictionaryFiles.graphPath(Path.of(output)), input);
    }
  }

  /** Reads every input, notes how, and returns the number of entries in those that are lists. */
  private long read(WordRules rules, WordSink sink, Streams streams, List<String> sources) {
    if (corpusArguments.fromText) {
      Locale language = filterArguments.locale;
      boolean english = language == null || language.getLanguage().equals("en");
      sources.add(
          corpusArguments.read(
              new CorpusArguments.Reading(
                  lists, listArguments, rules, english, this::refuseAsOutput, streams),
              sink));
      return 0;
    }
    long entries = 0;
    for (String list : lists) {
      ListSummary read =
          ListFiles.read(list, listArguments.options(filterArguments.verbatim), streams, sink);
      sources.add(
          "Read "
              + Streams.label(list)
              + ": "
              + read.format()
              + ", "
              + read.encoding()
              + ", "
              + NumberFormats.whole(read.entries())
              + (read.entries() == 1 ? " entry, " : " entries, ")
              + NumberFormats.whole(read.skipped())
              + " skipped");
      if (read.inCapitals() && !filterArguments.ignoreCase) {
        streams.tell(
            Streams.label(list)
                + ": it is all in capitals, so lower case will be unknown; add --ignore-case to"
                + " know both");
      }
      entries += read.entries();
    }
    return entries;
  }
}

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
import org.bloomspell.cli.io.OptionWording;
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
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.ListReport;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.suggest.FilterProbe;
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
      description =
          "Write the output even if it is not a filter, or would miss its false positive rate.")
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
    DictionaryBuilder builder =
        Failure.about(output, () -> check ? builder(options).compareWith(path) : builder(options));
    builder.wording(OptionWording.INSTANCE);
    if (force) {
      builder.force();
    }
    List<String> sources = new ArrayList<>();
    List<ListReport> reports = new ArrayList<>();
    if (fromText) {
      sources.add(readText(DictionaryDraft.rulesOf(options), builder, streams));
    } else {
      for (String list : lists) {
        ListReport report = ListFiles.add(list, listArguments.options(), builder, streams);
        reports.add(report);
        sources.add(describe(list, report));
      }
    }
    Filter filter;
    try (Progress progress = new Progress(streams.err())) {
      filter = Failure.about(output, builder.progress(progress::show)::build);
    }
    if (check) {
      return report(Failure.about(output, builder::differences), streams.out());
    }
    try {
      builder.write(path);
    } catch (IOException e) {
      throw Failure.of(e);
    }

    Output out = streams.out();
    sources.forEach(source -> out.line(Output.visible(source)));
    FilterDictionary built = FilterDictionary.of(filter);
    out.line(
        "Wrote "
            + Output.visible(
                output
                    + (suggestions ? " and " + DictionaryFiles.graphPath(path) : "")
                    + (built.parts().isEmpty() ? "" : " and " + DictionaryFiles.partsPath(path)))
            + (built.holdsOnlyStems()
                ? ", as stems and rules, since it has too many forms for a filter"
                : ", a " + filter.kind() + " filter"));
    if (!built.holdsOnlyStems()) {
      InfoView.summary(filter, out);
    }
    InfoView.stems(built, out);
    long entries = reports.stream().mapToLong(ListReport::entries).sum();
    long capitalForms = reports.stream().mapToLong(ListReport::capitalForms).sum();
    if (!fromText && filter.isKeyCountExact() && !Parts.haveStems(built.parts())) {
      InfoView.row(
          out, "duplicates", NumberFormats.whole(entries + capitalForms - filter.keyCount()));
    }
    if (capitalForms > 0) {
      InfoView.row(
          out,
          "capital forms",
          NumberFormats.whole(capitalForms) + " added, as IPHONE is for iPhone");
    }
    if (!suggestions && !built.rules().isVerbatim() && !built.holdsOnlyStems()) {
      InfoView.row(
          out,
          "suggestions",
          FilterProbe.guessesAt(filter.targetEpsilon()) == 0
              ? "none; add --suggestions to get them"
              : "only the likeliest edits; add --suggestions for more");
    }

    return FINE;
  }

  private DictionaryBuilder builder(FilterOptions options) {
    return options
        .wordRules()
        .map(
            language ->
                suggestions
                    ? DictionaryBuilder.createWithSuggestions(language, options)
                    : DictionaryBuilder.create(language, options))
        .orElseGet(
            () ->
                suggestions
                    ? DictionaryBuilder.createVerbatimWithSuggestions(options)
                    : DictionaryBuilder.createVerbatim(options));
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

  /** Adds the words of running text, and says how it was read. */
  private String readText(WordRules rules, DictionaryBuilder builder, Streams streams) {
    Locale language = filterArguments.locale;
    boolean english = language == null || language.getLanguage().equals("en");
    return corpusArguments.read(
        new CorpusArguments.Reading(
            lists,
            listArguments,
            rules,
            english,
            input -> {
              refuseAsOutput(input);
              builder.asPrivateAs(input);
            },
            streams),
        (word, count) -> builder.add(word, (long) count));
  }

  private static String describe(String list, ListReport read) {
    return "Read "
        + Streams.label(list)
        + ": "
        + read.format()
        + ", "
        + read.encoding()
        + ", "
        + NumberFormats.whole(read.entries())
        + (read.entries() == 1 ? " entry, " : " entries, ")
        + NumberFormats.whole(read.skipped())
        + " skipped";
  }
}

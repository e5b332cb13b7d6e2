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
import org.bloomspell.cli.view.BuildSummary;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.Dictionary;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.ListReport;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.edit.Outputs;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.spell.store.WordsBuilder;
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
          "Add a word graph, to suggest from. Anyone who can read the file can then list its"
              + " words.")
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

  private final List<String> sources = new ArrayList<>();
  private final List<ListReport> reports = new ArrayList<>();

  @Override
  int run(Streams streams) {
    corpusArguments.check();
    suggestions |= corpusArguments.context;
    Path path = Dictionaries.changeable(output);
    if (!check) {
      Failure.about(output, () -> checkTarget(path));
    }
    DictionaryOptions plain =
        new DictionaryOptions(
            filterArguments.options(Failure.about(lists.get(0), this::language)),
            suggestions,
            force,
            0);
    if (corpusArguments.context && plain.filter().wordRules().isEmpty()) {
      throw new Failure("--context learns words, so it cannot be used with --verbatim");
    }
    DictionaryOptions options =
        corpusArguments.context ? plain.withContext(corpusArguments.minimum()) : plain;
    return Failure.calling(
        () ->
            check
                ? report(
                    DictionaryBuilder.differences(
                        path, options, builder -> build(options, builder, streams)),
                    streams.out())
                : write(options, path, streams));
  }

  private int write(DictionaryOptions options, Path path, Streams streams) throws IOException {
    DictionaryBuilder builder = Failure.about(output, () -> DictionaryBuilder.create(options));
    StoredDictionary built = StoredDictionary.of(build(options, builder, streams));
    List<String> notices = new ArrayList<>();
    builder.notices(notices::add).write(path);
    sources.forEach(streams::say);
    BuildSummary.print(built, path, path.toFile().length(), reports, streams.out());
    notices.forEach(streams::say);
    return FINE;
  }

  private Dictionary build(DictionaryOptions options, DictionaryBuilder builder, Streams streams) {
    builder.wording(OptionWording.INSTANCE);
    if (corpusArguments.fromText) {
      sources.add(readText(WordsBuilder.rulesOf(options.filter()), builder, streams));
    } else {
      for (String list : lists) {
        ListReport report = ListFiles.add(list, listArguments.options(), builder, streams);
        reports.add(report);
        sources.add(BuildSummary.describe(list, report));
      }
    }
    try (Progress progress = new Progress(streams.err())) {
      return Failure.about(output, builder.progress(progress::show)::dictionary);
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

    Outputs.byFilter(path, force);
    return path;
  }

  private void refuseAsOutput(Path input) throws IOException {
    Outputs.notInput(Path.of(output), input);
  }

  /** Adds the words of running text, and says how it was read. */
  private String readText(WordRules rules, DictionaryBuilder builder, Streams streams) {
    Locale language = filterArguments.locale;
    boolean english = language == null || language.getLanguage().equals("en");
    CorpusArguments.Reading reading =
        new CorpusArguments.Reading(
            lists,
            listArguments,
            rules,
            english,
            input -> {
              refuseAsOutput(input);
              builder.asPrivateAs(input);
            },
            streams);
    return corpusArguments.context
        ? corpusArguments.readProse(
            reading, prose -> builder.addText(new String(prose.characters())))
        : corpusArguments.read(reading, (word, count) -> builder.add(word, (long) count));
  }
}

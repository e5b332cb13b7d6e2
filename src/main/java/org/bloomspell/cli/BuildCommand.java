package org.bloomspell.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bloomspell.check.files.FileWalker;
import org.bloomspell.check.files.Source;
import org.bloomspell.cli.io.Dictionaries;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.InfoView;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.format.internal.Header;
import org.bloomspell.format.internal.Overwrite;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.catalog.HunspellSource;
import org.bloomspell.spell.store.CorpusWords;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.text.DecodedText;
import org.bloomspell.text.Failure;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.wordlist.Archives;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.ListSummary;
import org.jspecify.annotations.Nullable;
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
  /** The words that all layers of counting hold together by default, in about 29 MB. */
  private static final long DEFAULT_COUNTING_ROOM = 16_000_000;

  private static final int HIGHEST_MIN_COUNT = 1000;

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
      names = "--from-text",
      order = 30,
      description = "Read documents instead of lists, and keep the words that occur repeatedly.")
  boolean fromText;

  @Option(
      names = "--min-count",
      order = 31,
      paramLabel = "N",
      description = "With --from-text, how often a word must occur. Default: 2.")
  @Nullable Integer minCount;

  @Option(
      names = "--vocabulary",
      order = 32,
      paramLabel = "N",
      converter = OptionConverters.Count.class,
      description = "With --from-text, the maximum number of distinct words.")
  @Nullable Long vocabulary;

  @Option(
      names = "--force",
      order = 21,
      description = "Replace the output even if it is not a filter.")
  boolean force;

  @Mixin FilterArguments filterArguments = new FilterArguments();
  @Mixin ListArguments listArguments = new ListArguments();

  @Override
  int run(Streams streams) {
    if (!fromText && (minCount != null || vocabulary != null)) {
      throw new Failure(
          "--min-count and --vocabulary count words in running text; add --from-text");
    }
    Path path = Dictionaries.changeable(output);
    Failure.about(output, () -> checkTarget(path));
    FilterOptions options = filterArguments.options(Failure.about(lists.get(0), this::language));
    DictionaryDraft draft = Failure.about(output, () -> new DictionaryDraft(options, suggestions));
    List<String> sources = new ArrayList<>();
    long entries =
        fromText ? readTexts(draft, streams, sources) : readLists(draft, streams, sources);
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
    return FINE;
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

  private long readLists(DictionaryDraft draft, Streams streams, List<String> sources) {
    long entries = 0;
    for (String list : lists) {
      ListSummary read =
          ListFiles.read(list, listArguments.options(filterArguments.verbatim), streams, draft);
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

  private long readTexts(DictionaryDraft draft, Streams streams, List<String> sources) {
    int minimum = minCount == null ? 2 : minCount;
    if (minimum < 1 || minimum > HIGHEST_MIN_COUNT) {
      throw new Failure("--min-count takes a number from 1 to " + HIGHEST_MIN_COUNT);
    }
    long room = vocabulary == null ? DEFAULT_COUNTING_ROOM / (minimum + 1) : vocabulary;
    CorpusWords corpus = new CorpusWords(draft.rules(), minimum, room, draft);

    FileWalker.walk(
        Source.named(lists),
        Dictionaries.projects(List.of(), streams),
        file ->
            ListFiles.withSource(
                file,
                streams,
                packed -> {
                  refuseAsOutput(file.path());
                  return Archives.unpack(
                      packed,
                      listArguments.member,
                      source -> readText(source, corpus, file.label(), streams));
                }));
    if (corpus.isSaturated()) {
      throw new Failure(
          "the text has too many distinct words to count in room for "
              + NumberFormats.whole(room)
              + "; raise --vocabulary");
    }
    if (corpus.wordsKept() == 0) {
      throw new Failure(
          String.join(", ", lists)
              + ": no words occur "
              + NumberFormats.counted(minimum, "time")
              + "; lower --min-count, or give more text");
    }
    sources.add(
        "Read "
            + NumberFormats.counted(corpus.wordsSeen(), "word")
            + " of text, keeping those seen at least "
            + NumberFormats.counted(minimum, "time"));
    return corpus.wordsKept();
  }

  private ListSource readText(ListSource source, CorpusWords corpus, String label, Streams streams)
      throws IOException {
    DecodedText text = DecodedText.open(source.bytes(), listArguments.encoding);
    if (!text.isBinary()) {
      Syntax syntax =
          source.name().isEmpty() ? Syntax.PLAIN : Syntax.of(source.name(), text.start());
      Locale language = filterArguments.locale;
      Passages passages = syntax.passages(text);
      for (Passage next = passages.next(); next != null; next = passages.next()) {
        corpus.read(
            syntax.prose(
                next, language == null || language.getLanguage().equals("en"), source.name()));
      }
    }
    text.notice().ifPresent(notice -> streams.tell(label + ": " + notice));
    return source;
  }
}

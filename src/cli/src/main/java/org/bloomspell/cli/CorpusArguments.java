package org.bloomspell.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.function.IOConsumer;
import org.bloomspell.check.files.FileWalker;
import org.bloomspell.check.files.Selection;
import org.bloomspell.check.project.Folders;
import org.bloomspell.check.project.Source;
import org.bloomspell.cli.io.ListArguments;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.OptionConverters;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.NumberFormats;
import org.bloomspell.encoding.DecodedText;
import org.bloomspell.failure.Failure;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.store.WordSink;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Passages;
import org.bloomspell.text.WordRules;
import org.bloomspell.wordlist.Archives;
import org.bloomspell.wordlist.CorpusWords;
import org.bloomspell.wordlist.ListSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code build --from-text}, and the reading of that text. */
final class CorpusArguments {
  /** The words that all layers of counting hold together by default, in about 29 MB. */
  private static final long DEFAULT_COUNTING_ROOM = 16_000_000;

  private static final int HIGHEST_MIN_COUNT = 1000;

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

  /** What a build gives to the reading of its text. */
  record Reading(
      List<String> paths,
      ListArguments list,
      WordRules rules,
      boolean english,
      IOConsumer<Path> inputCheck,
      Streams streams) {}

  void check() {
    if (!fromText && (minCount != null || vocabulary != null)) {
      throw new Failure(
          "--min-count and --vocabulary count words in running text; add --from-text");
    }
  }

  /** Emits the words that occur often enough, and returns a line for the summary. */
  String read(Reading reading, WordSink sink) {
    int minimum = minCount == null ? 2 : minCount;
    if (minimum < 1 || minimum > HIGHEST_MIN_COUNT) {
      throw new Failure("--min-count takes a number from 1 to " + HIGHEST_MIN_COUNT);
    }
    long room = vocabulary == null ? DEFAULT_COUNTING_ROOM / (minimum + 1) : vocabulary;
    CorpusWords corpus = new CorpusWords(reading.rules(), minimum, room, sink);
    FileWalker.walk(
        Source.named(reading.paths()),
        new Folders(),
        Selection.EVERYTHING,
        file ->
            ListFiles.withSource(
                file,
                reading.streams(),
                packed -> {
                  reading.inputCheck().accept(file.path());
                  return Archives.unpack(
                      packed, reading.list().member, source -> readText(source, corpus, reading));
                }));
    if (corpus.isSaturated()) {
      throw new Failure(
          "the text has too many distinct words to count in room for "
              + NumberFormats.whole(room)
              + "; raise --vocabulary");
    }
    if (corpus.wordsKept() == 0) {
      throw new Failure(
          String.join(", ", reading.paths())
              + ": no words occur "
              + NumberFormats.counted(minimum, "time")
              + "; lower --min-count, or give more text");
    }
    return "Read "
        + NumberFormats.counted(corpus.wordsSeen(), "word")
        + " of text, keeping those seen at least "
        + NumberFormats.counted(minimum, "time");
  }

  private static ListSource readText(ListSource source, CorpusWords corpus, Reading reading)
      throws IOException {
    DecodedText text = DecodedText.open(source.bytes(), reading.list().encoding);
    if (!text.isBinary()) {
      Syntax syntax =
          source.name().isEmpty() ? Syntax.PLAIN : Syntax.of(source.name(), text.start());
      Passages passages = syntax.passages(text);
      for (Passage next = passages.next(); next != null; next = passages.next()) {
        corpus.read(syntax.prose(next, reading.english(), source.name()));
      }
    }

    return source;
  }
}

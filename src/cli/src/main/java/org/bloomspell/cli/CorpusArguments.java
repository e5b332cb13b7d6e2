package org.bloomspell.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
import org.bloomspell.text.Prose;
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
      names = "--context",
      order = 31,
      description =
          "Add a word graph and a context model, for correct and complete. Without --from-text,"
              + " each entry is a phrase or a query.")
  boolean context;

  @Option(
      names = "--min-count",
      order = 32,
      paramLabel = "N",
      description =
          "How often a word must occur. Default: 2 with --from-text, and 1 with --context.")
  @Nullable Integer minCount;

  @Option(
      names = "--vocabulary",
      order = 33,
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
    if ((!fromText && !context && minCount != null)
        || ((context || !fromText) && vocabulary != null)) {
      throw new Failure(
          context
              ? "--context counts words exactly; leave --vocabulary out"
              : "--min-count and --vocabulary count words in running text; add --from-text");
    }
    if (minimum() < 1 || minimum() > HIGHEST_MIN_COUNT) {
      throw new Failure("--min-count takes a number from 1 to " + HIGHEST_MIN_COUNT);
    }
  }

  int minimum() {
    return minCount != null ? minCount : context ? 1 : 2;
  }

  /** Passes on the text of each document, and returns a line for the summary. */
  String readProse(Reading reading, Consumer<Prose> action) {
    long[] files = {0};
    List<Source> sources = Source.named(reading.paths());
    List<Path> tops = sources.stream().map(named -> named.path().toAbsolutePath()).toList();
    FileWalker.walk(
        sources,
        new Folders(),
        Selection.EVERYTHING,
        file -> {
          if (file.named()
              || tops.stream().anyMatch(top -> isInView(file.path().toAbsolutePath(), top))) {
            ListFiles.withSource(
                file,
                reading.streams(),
                packed -> {
                  files[0]++;
                  reading.inputCheck().accept(file.path());
                  return Archives.unpack(
                      packed, reading.list().member, source -> readText(source, action, reading));
                });
          }
        });
    return "Read " + NumberFormats.counted(files[0], "file") + " of text";
  }

  /** Hidden files, such as .env, hold secrets, and a dictionary is shown to others. */
  private static boolean isInView(Path file, Path top) {
    return file.startsWith(top)
        && IntStream.range(top.getNameCount(), file.getNameCount())
            .noneMatch(at -> file.getName(at).toString().startsWith("."));
  }

  /** Emits the words that occur often enough, and returns a line for the summary. */
  String read(Reading reading, WordSink sink) {
    int minimum = minimum();
    long room = vocabulary == null ? DEFAULT_COUNTING_ROOM / (minimum + 1) : vocabulary;
    CorpusWords corpus = new CorpusWords(reading.rules(), minimum, room, sink);
    readProse(reading, corpus::read);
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

  private static ListSource readText(ListSource source, Consumer<Prose> action, Reading reading)
      throws IOException {
    DecodedText text = DecodedText.open(source.bytes(), reading.list().encoding);
    if (!text.isBinary()) {
      Syntax syntax =
          source.name().isEmpty() ? Syntax.PLAIN : Syntax.of(source.name(), text.start());
      Passages passages = syntax.passages(text);
      for (Passage next = passages.next(); next != null; next = passages.next()) {
        action.accept(syntax.prose(next, reading.english(), source.name()));
      }
    }

    return source;
  }
}

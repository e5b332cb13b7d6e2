package org.bloomspell.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.check.project.Source;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.internal.HashPool;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.DictionaryBuilder;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.ListReport;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.spell.store.WordSink;
import org.bloomspell.text.WordRules;
import org.bloomspell.wordlist.Archives;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.WordList;

/** Reads a named word list for a command, with a progress bar and the list's name on any error. */
public final class ListFiles {
  private ListFiles() {}

  /** Adds a list to a builder, and passes its notices on. */
  public static ListReport add(
      String name, ListOptions options, DictionaryBuilder builder, Streams streams) {
    String label = Streams.label(name);
    ListReport report;
    try (Progress progress = new Progress(streams.err())) {
      builder.wording(OptionWording.INSTANCE).progress(progress::show);
      // Standard input may be a file that the shell has opened.
      builder.asPrivateAs(Path.of(name.equals(Streams.STDIN) ? "/dev/stdin" : name));
      report =
          Failure.calling(
              () ->
                  name.equals(Streams.STDIN)
                      ? builder.addList(progress.watch(streams.in(), label, 0), label, options)
                      : builder.addList(Path.of(name), options));
    }
    report.notices().forEach(notice -> streams.tell(label + ": " + notice));
    return report;
  }

  public static <T> T withSource(Source file, Streams streams, Archives.Unpacked<T> action) {
    Path path = file.isStandardInput() ? null : file.path();
    try (InputStream in = path == null ? streams.in() : Files.newInputStream(path);
        Progress progress = new Progress(streams.err())) {
      return action.read(
          ListSource.of(
              path, progress.watch(in, file.label(), path == null ? 0 : Files.size(path))));
    } catch (IOException e) {
      throw new Failure(file.label(), e);
    }
  }

  /** Returns a list's distinct words, in order, as the word rules spell them. */
  public static List<String> keys(
      String name, ListOptions options, WordRules rules, Streams streams) {
    List<String> keys = new ArrayList<>();
    // A hash set would scatter the words in memory, and each pass over them would take longer.
    HashPool seen = new HashPool();
    KeyHasher hasher = new KeyHasher(0);
    WordSink distinct =
        (word, count) -> {
          String key = rules.spelling(word);
          if (seen.add(hasher.hash(key))) {
            keys.add(key);
          }
        };
    String label = Streams.label(name);
    ListSummary summary;
    try (Progress progress = new Progress(streams.err())) {
      summary =
          withSource(
              new Source(Path.of(name), name, true),
              streams,
              source ->
                  WordList.read(
                      source,
                      options,
                      ListTarget.ofWords(distinct, rules),
                      share -> progress.show(label, share)));
    }
    summary.notices().forEach(notice -> streams.tell(Message.of(label, ": ", notice)));
    return List.copyOf(keys);
  }
}

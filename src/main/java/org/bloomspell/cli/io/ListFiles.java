package org.bloomspell.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bloomspell.check.project.Source;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;
import org.bloomspell.lexicon.ListSettings;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.lexicon.WordSink;
import org.bloomspell.text.WordRules;
import org.bloomspell.wordlist.Archives;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.WordList;

/** Reads a named word list for a command, with a progress bar and the list's name on any error. */
public final class ListFiles {
  private ListFiles() {}

  public static ListSummary read(
      String name, ListSettings options, Streams streams, WordSink sink) {
    ListSummary summary;
    try (Progress progress = new Progress(streams.err())) {
      summary =
          withSource(
              new Source(Path.of(name), name, true),
              streams,
              source ->
                  WordList.read(
                      source, options, sink, share -> progress.show(Streams.label(name), share)));
    }
    for (Message notice : summary.notices()) {
      streams.tell(Message.of(Streams.label(name), ": ", notice));
    }
    return summary;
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
      String name, ListSettings options, WordRules rules, Streams streams) {
    Set<String> keys = new LinkedHashSet<>();
    read(name, options, streams, (word, count) -> keys.add(rules.spelling(word)));
    return List.copyOf(keys);
  }
}

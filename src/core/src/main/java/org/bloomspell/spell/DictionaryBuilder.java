package org.bloomspell.spell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.advice.Wording;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.LibraryCall;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.io.MeteredStream;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.spell.store.PendingWords;
import org.bloomspell.spell.store.WordSink;
import org.bloomspell.spell.store.WordSources;
import org.jspecify.annotations.Nullable;

/**
 * Makes one dictionary from words, under the word rules. Not for use by several threads at once.
 * For keys that are not language, use a {@code FilterBuilder}.
 */
public final class DictionaryBuilder {
  /** A source of words, for comparing or for adding. */
  @FunctionalInterface
  public interface Words {
    /** Gives a builder the words, and the wording and the progress listener if there are any. */
    void addTo(DictionaryBuilder builder) throws IOException;
  }

  private final DictionaryDraft draft;
  private final WordSink sink;
  private Wording wording = Message.LIBRARY_WORDING;
  private ObjDoubleConsumer<String> progress = (step, share) -> {};

  private DictionaryBuilder(DictionaryDraft draft, WordSink sink) {
    this.draft = draft;
    this.sink = sink;
  }

  /** Starts a dictionary. */
  public static DictionaryBuilder create(DictionaryOptions options) {
    DictionaryDraft draft = new DictionaryDraft(options);
    return new DictionaryBuilder(draft, draft);
  }

  /** Starts the usual dictionary: the words of a language, with suggestions. */
  public static DictionaryBuilder createWithSuggestions(Locale language, FilterOptions options) {
    return create(DictionaryOptions.words(language, options).withSuggestions());
  }

  /**
   * Says for people how a saved dictionary differs from the one that some options and words make.
   * The list is empty if it is up to date. One that is missing or damaged differs. It needs {@code
   * bloomspell-all}.
   */
  public static List<String> differences(Path saved, DictionaryOptions options, Words words)
      throws IOException {
    return feed(
        saved,
        words,
        () -> WordSources.neededFor("comparing").comparison(saved, new DictionaryDraft(options)));
  }

  /**
   * Adds words and their counts to a saved dictionary, taking turns with other writers. It needs
   * {@code bloomspell-all}.
   *
   * @param force whether to keep its size even if its false-positive rate is then over a tenth
   *     above its target. Otherwise it grows if it has a word graph, and is refused if not.
   * @throws IOException if it cannot be read or written, or is of a kind that cannot change
   */
  public static Addition addTo(Path saved, boolean force, Words words) throws IOException {
    return feed(
        saved,
        words,
        () -> WordSources.neededFor("adding to a saved dictionary").addition(saved, force));
  }

  private static <T> T feed(Path saved, Words words, Failure.FileWork<PendingWords<T>> start)
      throws IOException {
    PendingWords<T> pending =
        LibraryCall.run(Message.LIBRARY_WORDING, () -> Failure.about(saved, start));
    DictionaryBuilder builder = new DictionaryBuilder(pending.draft(), pending);
    words.addTo(builder);
    return builder.call(saved.toString(), pending::finish);
  }

  /** Words the advice in the errors and notices of lists for this program's users. */
  public DictionaryBuilder wording(Wording ours) {
    wording = requireNonNull(ours);
    return this;
  }

  /** Reports the name of each slow step, and the share of it that is done. */
  public DictionaryBuilder progress(ObjDoubleConsumer<String> listener) {
    progress = requireNonNull(listener);
    return this;
  }

  /**
   * Keeps the word graph from everyone who cannot read a file that its words come from. {@link
   * #addList(Path)} does this by itself.
   */
  public DictionaryBuilder asPrivateAs(Path source) {
    draft.addSource(source);
    return this;
  }

  /** Adds a word whose frequency is unknown. */
  public void add(String word) {
    add(word, 0);
  }

  /**
   * Adds a word and how often it occurs, which ranks suggestions. A repeated word's counts add up.
   */
  public void add(String word, long count) {

    sink.accept(word, (double) Math.max(0, count));
  }

  /**
   * Learns from running text.
   *
   * @throws IllegalStateException unless its options are {@linkplain DictionaryOptions#withContext
   *     with context}
   */
  public void addText(String text) {
    draft.acceptText(text);
  }

  /**
   * Adds the words of any list that the {@code build} command reads without further options: JSON,
   * text, CSV, Excel or a Hunspell dictionary, plain or compressed. It needs {@code
   * bloomspell-all}, and throws an {@link IllegalStateException} that names what is missing.
   *
   * @return notices for people, such as that the list is all in capitals
   * @throws IOException if the list is unreadable, empty or ambiguous. Some of its words may have
   *     been added by then, so discard the builder.
   */
  public List<String> addList(Path list) throws IOException {
    return addList(list, ListOptions.defaults()).notices();
  }

  /** Does the same for a list that needs options, and says how it was read. */
  public ListReport addList(Path list, ListOptions options) throws IOException {
    String name = list.toString();
    return call(
        name,
        () -> {
          try (InputStream in = Files.newInputStream(list)) {
            double size = (double) Files.size(list);
            InputStream metered =
                new MeteredStream(
                    in, done -> progress.accept(name, size == 0 ? 0 : Math.min(1, done / size)));
            return read(list, metered, name, options);
          }
        });
  }

  /** Does the same for a stream, which it may close. The name is only for messages. */
  public ListReport addList(InputStream list, String name, ListOptions options) throws IOException {
    return call(name, () -> read(null, list, name, options));
  }

  private <T> T call(String name, Failure.FileWork<T> work) throws IOException {
    return LibraryCall.run(wording, () -> Failure.about(name, work));
  }

  private ListReport read(@Nullable Path path, InputStream bytes, String name, ListOptions options)
      throws IOException {

    if (path != null) {
      asPrivateAs(path);
    }
    long formsBefore = draft.capitalForms();
    ListSummary summary =
        WordSources.neededFor("readers of lists")
            .readList(
                path,
                bytes,
                options,
                draft.rules().isVerbatim(),
                sink,
                share -> progress.accept(name, share));
    List<Message> notices = new ArrayList<>(summary.notices());
    notices.addAll(draft.noteCapitals(summary));
    return new ListReport(
        summary.format(),
        summary.encoding(),
        summary.entries(),
        summary.skipped(),
        summary.comments(),
        draft.capitalForms() - formsBefore,
        notices.stream().map(notice -> notice.worded(wording)).toList());
  }

  /**
   * Returns the filter. No words can be added afterwards. A {@link Speller#of speller of it}
   * suggests from the word graph, if there is one.
   */
  public Filter build() {
    boolean learns = draft.learnsContext();
    return draft.filter(
        share -> progress.accept(learns ? "learning context" : "learning endings", share));
  }

  /**
   * Builds and saves {@code NAME.bloom}, and {@code NAME.words} beside it if there is a graph.
   *
   * @throws IOException also if the words need more than the capacity, and there is no graph to
   *     build a larger filter from
   */
  public void write(Path path) throws IOException {
    build();
    call(path.toString(), () -> draft.write(path));
  }
}

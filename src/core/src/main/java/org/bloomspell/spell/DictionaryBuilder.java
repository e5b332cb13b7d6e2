package org.bloomspell.spell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.advice.Wording;
import org.bloomspell.context.ContextModel;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.LibraryCall;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.io.MeteredStream;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.spell.store.ContextLearner;
import org.bloomspell.spell.store.DictionaryWriter;
import org.bloomspell.spell.store.HunspellBuilder;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.spell.store.WatchedSink;
import org.bloomspell.spell.store.WordSink;
import org.bloomspell.spell.store.WordSources;
import org.bloomspell.spell.store.WordsBuilder;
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

  private final WordsBuilder words;
  private final HunspellBuilder hunspell;
  private final @Nullable ContextLearner context;
  private final List<Path> sources = new ArrayList<>();
  private ListTarget target;
  private @Nullable StoredDictionary built;
  private Wording wording = Message.LIBRARY_WORDING;
  private ObjDoubleConsumer<String> progress = (step, share) -> {};
  private Consumer<String> notices = notice -> {};

  private DictionaryBuilder(DictionaryOptions options, OptionalLong mostForms) {
    words = new WordsBuilder(options);
    hunspell = new HunspellBuilder(options.filter(), FilterKind.CLASSIC, mostForms);
    context =
        options.contextFrom() > 0
            ? WordSources.neededFor("learner of context").learner(words, options.contextFrom())
            : null;
    target =
        new ListTarget(context == null ? words : context, words.rules(), context != null, hunspell);
  }

  /** Starts a dictionary. */
  public static DictionaryBuilder create(DictionaryOptions options) {
    return new DictionaryBuilder(options, OptionalLong.of(Long.MAX_VALUE));
  }

  /** Starts the usual dictionary: the words of a language, with suggestions. */
  public static DictionaryBuilder createWithSuggestions(Locale language, FilterOptions options) {
    return create(DictionaryOptions.words(language, options).withSuggestions());
  }

  /**
   * Says for people how a saved dictionary differs from the one that some options and words make.
   * The list is empty if it is up to date. One that is missing or damaged differs. It needs {@code
   * bloomspell-builder}.
   */
  public static List<String> differences(Path saved, DictionaryOptions options, Words words)
      throws IOException {
    DictionaryBuilder builder = create(options);
    WordSources.Comparison comparison =
        builder.call(saved, () -> WordSources.neededFor("comparing").comparison(saved));
    if (builder.context == null) {
      builder.sendWordsTo(new WatchedSink(builder.words, comparison::see), false);
    }
    words.addTo(builder);
    return builder.call(saved, () -> comparison.differencesFrom(builder.stored()));
  }

  /**
   * Adds words and their counts to a saved dictionary, taking turns with other writers. It needs
   * {@code bloomspell-builder}.
   *
   * @param force whether to keep its size even if its false-positive rate is then over a tenth
   *     above its target. Otherwise it grows if it has a word graph, and is refused if not.
   * @throws IOException if it cannot be read or written, or is of a kind that cannot change
   */
  public static Addition addTo(Path saved, boolean force, Words words) throws IOException {
    WordSources.PendingAddition pending =
        LibraryCall.about(
            saved,
            Message.LIBRARY_WORDING,
            () -> WordSources.neededFor("adding to a saved dictionary").addition(saved, force));
    DictionaryBuilder builder =
        new DictionaryBuilder(
            new DictionaryOptions(pending.options(), false, force, 0), OptionalLong.empty());
    builder.sendWordsTo(pending, pending.takesPhrases());
    words.addTo(builder);
    return builder.call(
        saved,
        () ->
            pending.save(
                builder.hunspell.parts(),
                builder.words.capitals(),
                builder.sources,
                builder.notices));
  }

  private void sendWordsTo(WordSink sink, boolean phrases) {
    target = new ListTarget(sink, words.rules(), phrases, hunspell);
  }

  /** Sets how advice in errors and notices is worded, to match your program's own options. */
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
   * Reports for people what else a write has changed, such as that the old file had a word graph
   * and the new one has none.
   */
  public DictionaryBuilder notices(Consumer<String> listener) {
    notices = requireNonNull(listener);
    return this;
  }

  /**
   * Makes a dictionary that can list its words no more readable than a file that they come from.
   * {@link #addList(Path)} does this by itself.
   */
  public DictionaryBuilder asPrivateAs(Path source) {
    sources.add(source);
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

    target.words().accept(word, (double) Math.max(0, count));
  }

  /**
   * Learns from running text.
   *
   * @throws IllegalStateException unless its options are {@linkplain DictionaryOptions#withContext
   *     with context}
   */
  public void addText(String text) {
    if (context == null) {
      throw new IllegalStateException("running text needs options with context");
    }
    context.readText(text);
  }

  /**
   * Adds the words of any list that the {@code build} command reads without further options: JSON,
   * text, CSV, Excel or a Hunspell dictionary, plain or compressed. It needs {@code
   * bloomspell-builder}, and throws an {@link IllegalStateException} that names what is missing.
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

  private <T> T call(Object name, Failure.FileWork<T> work) throws IOException {
    return LibraryCall.about(name, wording, work);
  }

  private ListReport read(@Nullable Path path, InputStream bytes, String name, ListOptions options)
      throws IOException {

    if (path != null) {
      asPrivateAs(path);
    }
    long formsBefore = words.capitalForms();
    ListSummary summary =
        WordSources.neededFor("readers of lists")
            .readList(path, bytes, options, target, share -> progress.accept(name, share));
    List<Message> remarks = new ArrayList<>(summary.notices());
    List<Message> ofCapitals = words.capitals().note(summary, words.rules());
    remarks.addAll(words.entries() > 0 ? ofCapitals : List.of());
    return new ListReport(
        summary.format(),
        summary.encoding(),
        summary.entries(),
        summary.skipped(),
        summary.comments(),
        words.capitalForms() - formsBefore,
        remarks.stream().map(remark -> remark.worded(wording)).toList());
  }

  /**
   * Returns the dictionary, for {@link Speller#of(Dictionary)}. No words can be added afterwards.
   */
  public Dictionary dictionary() {
    return stored();
  }

  private StoredDictionary stored() {
    if (built == null) {
      hunspell.prepare(words);
      DoubleConsumer done =
          share ->
              progress.accept(context == null ? "learning endings" : "learning context", share);
      ContextModel model = context == null ? null : context.finish(done);
      built = words.build(done).withContext(model).withParts(hunspell.parts());
    }
    return built.withSources(sources);
  }

  /** Returns the filter of the {@link #dictionary}, without its word graph or anything else. */
  public Filter build() {
    return stored().filter();
  }

  /**
   * Builds the dictionary, and saves it as one file. Whoever has the old file open keeps its
   * content.
   *
   * @throws IOException also if the words need more than the capacity, and there is no graph to
   *     build a larger filter from
   */
  public void write(Path path) throws IOException {
    StoredDictionary dictionary = stored();
    call(
            path,
            () -> {
              words.checkRate(dictionary.filter());
              return DictionaryWriter.write(dictionary, path);
            })
        .forEach(notices);
  }
}

package org.bloomspell.spell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.advice.Advice;
import org.bloomspell.advice.Wording;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.LibraryCall;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.io.MeteredStream;
import org.bloomspell.lexicon.ListSummary;
import org.bloomspell.lexicon.WordSink;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.DictionaryComparison;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.spell.store.DictionaryEdit;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.spell.store.WordSources;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * Makes one dictionary from words, under the word rules. Not for use by several threads at once.
 * For keys that are not language, use a {@code FilterBuilder}.
 */
public final class DictionaryBuilder {
  private final DictionaryDraft draft;
  private WordSink sink;
  private @Nullable Set<String> kept;
  private @Nullable DictionaryComparison comparison;
  private Wording wording = Message.LIBRARY_WORDING;
  private ObjDoubleConsumer<String> progress = (step, share) -> {};
  private boolean begun;

  private DictionaryBuilder(FilterOptions options, boolean suggestions) {
    draft = new DictionaryDraft(options, suggestions);
    sink = draft;
  }

  /** Starts a filter for a language, or for {@link Locale#ROOT}. It keeps hashes, not words. */
  public static DictionaryBuilder create(Locale language, FilterOptions options) {
    return new DictionaryBuilder(options.withWordRules(language), false);
  }

  /** Starts a filter and a word graph for suggestions. It keeps every word in memory. */
  public static DictionaryBuilder createWithSuggestions(Locale language, FilterOptions options) {
    return new DictionaryBuilder(options.withWordRules(language), true);
  }

  /**
   * Starts a filter of exact keys, such as passwords, to be read from lists. Nothing is trimmed,
   * and case matters.
   *
   * @throws IllegalArgumentException if the options have word rules
   */
  public static DictionaryBuilder createVerbatim(FilterOptions options) {
    return new DictionaryBuilder(verbatim(options), false);
  }

  /** Does the same with a word graph, from which anyone can list the keys. */
  public static DictionaryBuilder createVerbatimWithSuggestions(FilterOptions options) {
    return new DictionaryBuilder(verbatim(options), true);
  }

  private static FilterOptions verbatim(FilterOptions options) {
    if (options.wordRules().isPresent()) {
      throw new IllegalArgumentException("exact keys cannot have word rules");
    }
    return options;
  }

  /** Starts a filter with another's word rules, and keeps its words, for {@link #addTo}. */
  public static DictionaryBuilder createLike(Filter filter) {
    WordRules rules = FilterDictionary.rulesOf(filter);
    FilterOptions options = FilterOptions.defaults();
    options =
        rules.isVerbatim()
            ? options
            : options.withWordRules(StoredFilter.of(filter).shape().style().locale());
    DictionaryBuilder builder =
        new DictionaryBuilder(rules.ignoresCase() ? options.withIgnoreCase() : options, false);
    Set<String> words = new LinkedHashSet<>();
    builder.kept = words;
    builder.sink =
        (word, count) -> {
          builder.draft.accept(word, count);
          words.add(builder.draft.rules().spelling(word));
        };
    return builder;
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

  /**
   * Opens a saved dictionary, for {@link #differences}. One that is missing or damaged differs.
   *
   * @throws IllegalStateException if words have been added, or the builder keeps them for {@link
   *     #addTo}
   */
  public DictionaryBuilder compareWith(Path saved) throws IOException {
    if (begun || kept != null) {
      throw new IllegalStateException("call compareWith first, on a builder of a new dictionary");
    }
    comparison = new DictionaryComparison(draft, saved);
    sink = comparison;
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
    begun = true;
    sink.accept(word, (double) Math.max(0, count));
  }

  /**
   * Adds the words of any list that the {@code build} command reads without further options: JSON,
   * text, CSV, Excel or a Hunspell dictionary, plain or compressed. It needs {@code
   * bloomspell-all}, and throws an {@link IllegalStateException} that names what is missing.
   *
   * @return notices for people, such as that the list was not UTF-8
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
    begun = true;
    if (path != null) {
      asPrivateAs(path);
    }
    long formsBefore = draft.capitalForms();
    ListSummary summary =
        WordSources.neededFor("readers of lists")
            .readList(
                path,
                bytes,
                options.settings(draft.rules().isVerbatim()),
                sink,
                share -> progress.accept(name, share));
    List<Message> notices = new ArrayList<>(summary.notices());
    if (summary.inCapitals() && !draft.rules().ignoresCase() && kept == null) {
      notices.add(
          Message.of(
              "it is all in capitals, so lower case will be unknown",
              Message.offer("", "; add ", Advice.Setting.IGNORE_CASE.on(), " to know both")));
    }
    return new ListReport(
        summary,
        draft.capitalForms() - formsBefore,
        notices.stream().map(notice -> notice.worded(wording)).toList());
  }

  /**
   * Returns the filter. No words can be added afterwards. A {@link Speller#of speller of it}
   * suggests from the word graph, if there is one.
   */
  public Filter build() {
    return draft.filter(share -> progress.accept("learning endings", share));
  }

  /**
   * Lets {@link #write} save a filter that is past its capacity, whatever its rate. Call it before
   * {@link #build}.
   */
  public DictionaryBuilder force() {
    draft.force();
    return this;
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

  /**
   * Builds, and says for people how the dictionary given to {@link #compareWith} differs. The list
   * is empty if that one is up to date.
   *
   * @throws IllegalStateException if none was given
   */
  public List<String> differences() {
    if (comparison == null) {
      throw new IllegalStateException("call compareWith before adding the words");
    }
    build();
    return comparison.differences();
  }

  /**
   * Adds the words to a saved dictionary and its word graph, taking turns with other writers.
   *
   * @param force whether to keep its size even if its false-positive rate is then over a tenth
   *     above its target. Otherwise it grows if it has a word graph, and is refused if not.
   * @throws IOException if it cannot be read or written, or is of a kind that cannot change
   * @throws IllegalStateException unless this builder is from {@link #createLike}
   */
  public Addition addTo(Path saved, boolean force) throws IOException {
    Set<String> words = kept;
    if (words == null) {
      throw new IllegalStateException("only a builder from createLike keeps its words");
    }
    return call(
        saved.toString(), () -> DictionaryFiles.updating(saved, () -> extend(saved, words, force)));
  }

  private Addition extend(Path saved, Set<String> words, boolean force) throws IOException {
    DictionaryEdit edit = DictionaryEdit.open(saved);
    long added = edit.add(words, force);
    edit.save(saved, draft.sources());
    return new Addition(edit.dictionary().filter(), words.size(), added);
  }
}

package org.bloomspell.spell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.LibraryCall;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.lexicon.ListSettings;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.WordList;

/**
 * Makes one dictionary from words, under the word rules. Not for use by several threads at once.
 * For keys that are not language, use a {@code FilterBuilder}.
 */
public final class DictionaryBuilder {
  private final DictionaryDraft draft;

  private DictionaryBuilder(FilterOptions options, boolean suggestions) {
    draft = new DictionaryDraft(options, suggestions);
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
    if (options.wordRules().isPresent()) {
      throw new IllegalArgumentException("exact keys cannot have word rules");
    }
    return new DictionaryBuilder(options, false);
  }

  /** Adds a word whose frequency is unknown. */
  public void add(String word) {
    draft.accept(word, 0);
  }

  /**
   * Adds a word and how often it occurs, which ranks suggestions. A repeated word's counts add up.
   */
  public void add(String word, long count) {
    draft.accept(word, (double) Math.max(0, count));
  }

  /**
   * Adds the words of any list that the {@code build} command reads without further options: JSON,
   * text, CSV, Excel or a Hunspell dictionary, plain or compressed. It needs optional libraries,
   * and throws an {@link IllegalStateException} that names any that is missing.
   *
   * @return notices for people, such as that the list was not UTF-8
   * @throws IOException if the list is unreadable, empty or ambiguous. Some of its words may have
   *     been added by then, so discard the builder.
   */
  public List<String> addList(Path list) throws IOException {
    return LibraryCall.run(
        Message.LIBRARY_WORDING,
        () ->
            Failure.about(
                list,
                () -> {
                  try (InputStream in = Files.newInputStream(list)) {
                    return WordList.read(
                            ListSource.of(list, in),
                            ListSettings.detecting(draft.rules().isVerbatim()),
                            draft)
                        .notices()
                        .stream()
                        .map(Message::toString)
                        .toList();
                  }
                }));
  }

  /**
   * Returns the filter. No words can be added afterwards. A {@link Speller#of speller of it}
   * suggests from the word graph, if there is one.
   */
  public Filter build() {
    return draft.filter();
  }

  /** Builds and saves {@code NAME.bloom}, and {@code NAME.words} beside it if there is a graph. */
  public void write(Path path) throws IOException {
    draft.write(path);
  }
}

package org.bloomspell.spell.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.store.DictionaryWriter;
import org.bloomspell.spell.store.HunspellBuilder;
import org.bloomspell.spell.store.ListTarget;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.spell.store.WordsBuilder;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.WordList;
import org.jspecify.annotations.Nullable;

/** Builds the dictionary of an installed Hunspell language. */
final class LanguageBuilder {
  private static final double EPSILON = 1e-4;

  /**
   * An expanded dictionary looks up and suggests faster, but one of more forms is slow to build.
   */
  private static final long MOST_FORMS = 1_200_000;

  /** A dictionary is expanded only if its file is tiny, or at most this multiple of its source. */
  private static final int MOST_GROWTH = 2;

  private static final long TINY_BYTES = 8 << 10;

  private final HunspellSource source;
  private final Catalog catalog;
  private @Nullable StoredDictionary smallest;

  LanguageBuilder(HunspellSource source, Catalog catalog) {
    this.source = source;
    this.catalog = catalog;
  }

  /** Returns it as a classic filter of all its forms, if it can be expanded. */
  StoredDictionary classic() throws IOException {
    StoredDictionary built = build(FilterKind.CLASSIC, Long.MAX_VALUE, new ArrayList<>());
    catalog.progress().accept(source.name(), 1);
    return built;
  }

  /**
   * Returns it as a compact filter, or as stems and rules if that would be too large. It is built
   * once.
   */
  StoredDictionary smallest() throws IOException {
    if (smallest != null) {
      return smallest;
    }
    List<Message> notices = new ArrayList<>();
    StoredDictionary built = build(FilterKind.COMPACT, MOST_FORMS, notices);
    long allowed =
        Math.max(TINY_BYTES, MOST_GROWTH * (Files.size(source.dic()) + Files.size(source.aff())));
    if (!Parts.haveStems(built.parts()) && DictionaryWriter.fileBytes(built) > allowed) {
      built = build(FilterKind.COMPACT, 0, new ArrayList<>());
    }
    catalog.progress().accept(source.name(), 1);
    notices.forEach(notice -> catalog.notices().accept(source.dic() + ": " + notice));
    smallest = built;
    return built;
  }

  private StoredDictionary build(FilterKind kind, long mostForms, List<Message> notices)
      throws IOException {
    DictionaryOptions options =
        DictionaryOptions.words(
                source.language(), FilterOptions.defaults().withKind(kind).withEpsilon(EPSILON))
            .withSuggestions();
    WordsBuilder words = new WordsBuilder(options);
    HunspellBuilder parts = new HunspellBuilder(options.filter(), kind, OptionalLong.of(mostForms));
    // Making the forms takes about a third of the time, and learning their endings most of the
    // rest.
    DoubleConsumer progress =
        share -> catalog.progress().accept(source.name(), mostForms == 0 ? 0.9 : 0.9 * share);
    progress.accept(0);
    try (InputStream in = Files.newInputStream(source.dic())) {
      notices.addAll(
          WordList.read(
                  ListSource.of(source.dic(), in),
                  ListOptions.defaults(),
                  new ListTarget(words, words.rules(), false, parts),
                  share -> progress.accept(words.entries() == 0 ? share : share / 3))
              .notices());
    }
    parts.prepare(words);
    return words
        .build(share -> progress.accept((1 + 2 * share) / 3))
        .withParts(parts.parts())
        .withSources(List.of(source.dic()));
  }
}

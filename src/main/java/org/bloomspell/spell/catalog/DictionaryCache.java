package org.bloomspell.spell.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.lexicon.ListSettings;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.WordList;
import org.jspecify.annotations.Nullable;

/** Keeps a filter for each Hunspell dictionary that has been used, and builds it when it must. */
final class DictionaryCache {
  /** Raised whenever the same source would give other files. */
  private static final int REVISION = 4;

  private static final double FPP = 1e-4;

  /**
   * An expanded dictionary looks up and suggests faster, but one of more forms is slow to build.
   */
  private static final long MOST_FORMS = 1_200_000;

  /** It is expanded only if its files take at most so many times its source, or are tiny. */
  private static final int MOST_GROWTH = 2;

  private static final long TINY_BYTES = 8 << 10;

  private final HunspellSource source;
  private final Catalog catalog;
  private final Path folder;

  DictionaryCache(HunspellSource source, Catalog catalog) throws IOException {
    this.source = source;
    this.catalog = catalog;
    this.folder =
        catalog
            .user()
            .cache()
            .resolve(source.name() + "-" + digest(source.dic().toRealPath().toString()));
  }

  private static String digest(String text) {
    return Long.toHexString(new KeyHasher(0).hash(text));
  }

  /** Each state of the source has files of its own, so a reader never sees half of a rebuild. */
  private Path current() throws IOException {
    StringBuilder stamp = new StringBuilder().append(REVISION);
    for (Path file : List.of(source.dic(), source.aff())) {
      stamp
          .append(' ')
          .append(Files.size(file))
          .append(' ')
          .append(Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS));
    }
    return folder.resolve(digest(stamp.toString()) + ".bloom");
  }

  boolean isBuilt() throws IOException {
    return Files.exists(current());
  }

  FilterDictionary open() throws IOException {
    Path path = current();
    FilterDictionary built = loadIfSound(path);
    if (built != null) {
      return built;
    }
    if (!(folder.toFile().mkdirs() || Files.isDirectory(folder)) || !Files.isWritable(folder)) {
      catalog
          .notices()
          .accept(
              "cannot write to "
                  + folder
                  + ", so "
                  + source.name()
                  + " is built anew each time; set XDG_CACHE_HOME");
      DictionaryDraft draft = build();
      return FilterDictionary.of(draft.filter());
    }
    return UpdateLock.holding(
        path,
        () -> {
          FilterDictionary byAnother = loadIfSound(path);
          if (byAnother != null) {
            return byAnother;
          }
          removeOlder();
          return DictionaryFiles.load(build().writeUnlocked(path), Parts.MAPPED_FROM);
        });
  }

  private @Nullable FilterDictionary loadIfSound(Path path) {
    try {
      FilterDictionary found = DictionaryFiles.load(path, Parts.MAPPED_FROM);
      return found.parts().isEmpty() || !Files.exists(DictionaryFiles.graphPath(path))
          ? null
          : new FilterDictionary(found.filter(), found.parts(), () -> graph(path, found.filter()));
    } catch (IOException absentOrDamaged) {
      return null;
    }
  }

  /** A graph is read only when it is needed, so that is when damage shows. */
  private WordGraph graph(Path path, Filter filter) throws IOException {
    try {
      return DictionaryFiles.readGraph(path, filter);
    } catch (IOException damaged) {
      catalog.notices().accept(damaged.getMessage() + ", so it is being rebuilt");
      DictionaryDraft draft = build();
      WordGraph graph = requireNonNull(FilterDictionary.of(draft.filter()).graph());
      if (Files.isWritable(folder)) {
        draft.write(path);
      }
      return graph;
    }
  }

  private void removeOlder() throws IOException {
    for (String file : requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (file.matches("\\p{XDigit}+\\.(bloom|words|parts)")) {
        Files.deleteIfExists(folder.resolve(file));
      }
    }
  }

  /** Builds it in memory, as a classic filter of all its forms if it can be expanded. */
  FilterDictionary classic() throws IOException {
    Filter filter = build(FilterKind.CLASSIC, Long.MAX_VALUE, new ArrayList<>()).filter();
    catalog.progress().accept(source.name(), 1);
    return FilterDictionary.of(filter);
  }

  private DictionaryDraft build() throws IOException {
    List<Message> notices = new ArrayList<>();
    DictionaryDraft draft = build(FilterKind.COMPACT, MOST_FORMS, notices);
    long allowed =
        Math.max(TINY_BYTES, MOST_GROWTH * (Files.size(source.dic()) + Files.size(source.aff())));
    if (!Parts.haveStems(draft.parts()) && draft.fileBytes() > allowed) {
      draft = build(FilterKind.COMPACT, 0, new ArrayList<>());
    }
    catalog.progress().accept(source.name(), 1);
    notices.forEach(notice -> catalog.notices().accept(source.dic() + ": " + notice));
    return draft;
  }

  private DictionaryDraft build(FilterKind kind, long mostForms, List<Message> notices)
      throws IOException {
    DictionaryDraft draft =
        new DictionaryDraft(
            FilterOptions.defaults().withKind(kind).withFpp(FPP).withWordRules(source.language()),
            true,
            kind);
    draft.preferStemsFrom(mostForms);
    // Making the forms takes about a third of the time, and learning their endings most of the
    // rest.
    DoubleConsumer progress =
        share -> catalog.progress().accept(source.name(), mostForms == 0 ? 0.9 : 0.9 * share);
    progress.accept(0);
    try (InputStream in = Files.newInputStream(source.dic())) {
      notices.addAll(
          WordList.read(
                  ListSource.of(source.dic(), in),
                  ListSettings.detecting(false),
                  draft,
                  share -> progress.accept(draft.takesStems() ? share : share / 3))
              .notices());
    }

    draft.filter(share -> progress.accept((1 + 2 * share) / 3));
    return draft;
  }
}

package org.bloomspell.spell.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.bloomspell.failure.Failure;
import org.bloomspell.failure.Message;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.spell.DictionaryOptions;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.spell.store.CompanionFiles;
import org.bloomspell.spell.store.DictionaryDraft;
import org.bloomspell.spell.store.DictionaryFiles;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.wordlist.ListSource;
import org.bloomspell.wordlist.WordList;
import org.jspecify.annotations.Nullable;

/** Keeps a filter for each Hunspell dictionary that has been used, and builds it when it must. */
final class DictionaryCache {
  /** Raised whenever the same source would give other files. */
  private static final int REVISION = 5;

  private static final double EPSILON = 1e-4;

  /**
   * An expanded dictionary looks up and suggests faster, but one of more forms is slow to build.
   */
  private static final long MOST_FORMS = 1_200_000;

  /** It is expanded only if its files take at most so many times its source, or are tiny. */
  private static final int MOST_GROWTH = 2;

  private static final long TINY_BYTES = 8 << 10;

  /** The file in which a dictionary's folder names its source. */
  private static final String SOURCE = "source";

  private final HunspellSource source;
  private final Catalog catalog;
  private final Path folder;
  private @Nullable DictionaryDraft latest;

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
    dropOrphans(catalog.user());
    Path path = current();
    FilterDictionary built = loadIfSound(path);
    if (built != null) {
      return built;
    }
    try {
      PrivateFolder.create(folder.resolveSibling(""));
      Files.createDirectories(folder);
      AtomicFile.write(
          folder.resolve(SOURCE), source.dic().toRealPath().toString().getBytes(UTF_8));
      return DictionaryFiles.updating(
          path,
          () -> {
            FilterDictionary byAnother = loadIfSound(path);
            if (byAnother != null) {
              return byAnother;
            }
            removeOlder();
            FilterDictionary stored =
                DictionaryFiles.load(build().writeUnlocked(path), Parts.MAPPED_FROM);
            latest = null;
            return stored;
          });
    } catch (IOException e) {
      // If the source is at fault, this throws again.
      FilterDictionary inMemory = FilterDictionary.of(build().filter());
      catalog
          .notices()
          .accept(
              new Failure(folder, e).getMessage()
                  + ". Meanwhile "
                  + source.name()
                  + " is built anew each time; XDG_CACHE_HOME moves the cache");
      return inMemory;
    }
  }

  /** Deletes the dictionaries whose sources are gone, as their graphs still list the words. */
  static void dropOrphans(UserFolders user) {
    for (File folder : requireNonNullElse(user.cache().toFile().listFiles(), new File[0])) {
      try (InputStream source = new FileInputStream(new File(folder, SOURCE))) {
        if (new File(new String(source.readAllBytes(), UTF_8)).exists()) {
          continue;
        }
      } catch (IOException unnamed) {
        // It may be about to be filled, and then it has no dictionary yet.
        if (Stream.of(requireNonNullElse(folder.list(), new String[0]))
            .noneMatch(name -> name.endsWith(".bloom"))) {
          continue;
        }
      }
      FileUtils.deleteQuietly(folder);
    }
  }

  private @Nullable FilterDictionary loadIfSound(Path path) {
    try {
      FilterDictionary found = DictionaryFiles.load(path, Parts.MAPPED_FROM);
      return found.parts().isEmpty() || !Files.exists(DictionaryFiles.graphPath(path))
          ? null
          : new FilterDictionary(
              found.filter(), found.parts(), () -> graph(path, found.filter()), () -> null);
    } catch (IOException absentOrDamaged) {
      return null;
    }
  }

  /** A graph is read only when it is needed, so that is when damage shows. */
  private WordGraph graph(Path path, Filter filter) throws IOException {
    try {
      return CompanionFiles.readGraph(DictionaryFiles.graphPath(path), filter);
    } catch (IOException damaged) {
      catalog.notices().accept(damaged.getMessage() + ", so it is being rebuilt");
      DictionaryDraft draft = build();
      WordGraph graph = requireNonNull(FilterDictionary.of(draft.filter()).graph());
      try {
        draft.write(path);
      } catch (IOException expected) {
        // The next run builds it again.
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
    if (latest == null) {
      latest = buildSmallest();
    }
    return latest;
  }

  private DictionaryDraft buildSmallest() throws IOException {
    List<Message> notices = new ArrayList<>();
    DictionaryDraft draft = build(FilterKind.COMPACT, MOST_FORMS, notices);
    long allowed =
        Math.max(TINY_BYTES, MOST_GROWTH * (Files.size(source.dic()) + Files.size(source.aff())));
    if (!Parts.haveStems(draft.parts()) && DraftSize.of(draft) > allowed) {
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
            DictionaryOptions.words(
                    source.language(), FilterOptions.defaults().withKind(kind).withEpsilon(EPSILON))
                .withSuggestions(),
            kind);
    draft.preferStemsFrom(mostForms);
    draft.addSource(source.dic());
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
                  false,
                  draft,
                  share -> progress.accept(draft.takesStems() ? share : share / 3))
              .notices());
    }

    draft.filter(share -> progress.accept((1 + 2 * share) / 3));
    return draft;
  }
}

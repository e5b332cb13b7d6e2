package org.bloomspell.spell.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.format.internal.AtomicFile;
import org.bloomspell.format.internal.UpdateLock;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.DictionaryWriter;
import org.bloomspell.spell.store.StoredDictionary;
import org.jspecify.annotations.Nullable;

/** Keeps a file for each Hunspell dictionary that has been used, and builds it when it must. */
final class DictionaryCache {
  /** Increase this when a code change makes the same source build a different file. */
  private static final int REVISION = 6;

  /** Files from this size on are mapped. Reading a smaller one is faster. */
  private static final long MAPPED_FROM = 2 << 20;

  /** The file in which a dictionary's folder names its source. */
  private static final String SOURCE = "source";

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

  /** The file's name depends on the source's state, so a changed source gets a new file. */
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

  StoredDictionary open() throws IOException {
    dropOrphans(catalog.user());
    Path path = current();
    StoredDictionary cached = loadIfSound(path);
    if (cached != null) {
      return cached;
    }
    if (Files.exists(path)) {
      catalog.notices().accept(path + " is damaged, so it is being rebuilt");
    }
    LanguageBuilder builder = new LanguageBuilder(source, catalog);
    try {
      PrivateFolder.create(folder.resolveSibling(""));
      Files.createDirectories(folder);
      AtomicFile.write(
          folder.resolve(SOURCE), source.dic().toRealPath().toString().getBytes(UTF_8));
      return UpdateLock.holding(
          path,
          () -> {
            StoredDictionary byAnother = loadIfSound(path);
            if (byAnother != null) {
              return byAnother;
            }
            removeOlder();
            DictionaryWriter.write(builder.smallest(), path);
            return load(path);
          });
    } catch (IOException e) {
      // If the source is at fault, this throws again.
      StoredDictionary inMemory = builder.smallest();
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
        // Another process may have just made this folder, and not yet written its dictionary.
        if (Stream.of(requireNonNullElse(folder.list(), new String[0]))
            .noneMatch(name -> name.endsWith(".bloom"))) {
          continue;
        }
      }
      FileUtils.deleteQuietly(folder);
    }
  }

  private StoredDictionary load(Path path) throws IOException {
    return DictionaryReader.load(path, MAPPED_FROM).withSources(List.of(source.dic()));
  }

  private @Nullable StoredDictionary loadIfSound(Path path) {
    try {
      return load(path);
    } catch (IOException absentOrDamaged) {
      return null;
    }
  }

  private void removeOlder() {
    for (String file : requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (file.matches("\\p{XDigit}+\\.\\w+")) {
        // Windows cannot delete a file that another program has mapped. The next build tries again.
        folder.resolve(file).toFile().delete();
      }
    }
  }
}

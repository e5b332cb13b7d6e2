package org.bloomspell.spell.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.store.BundledSources;
import org.bloomspell.spell.store.DictionaryReader;
import org.bloomspell.spell.store.StoredDictionary;
import org.jspecify.annotations.Nullable;

/** Finds a dictionary by its name or its path: bundled, a filter file, or Hunspell's. */
public record Catalog(
    UserFolders user, Consumer<String> notices, ObjDoubleConsumer<String> progress) {
  public StoredDictionary open(String name, Path base) {
    if (BundledSources.NAMES.contains(name)) {
      return BundledSources.load(name);
    }
    Path path = base.resolve(name);
    boolean file = Files.exists(path) && !Files.isDirectory(path);
    HunspellSource source = sourceOf(name, path);
    if (source == null
        && !file
        && BundledSources.NAMES.contains(HunspellSource.standardSpelling(name))) {
      return open(HunspellSource.standardSpelling(name), base);
    }
    try {
      return source == null
          ? warned(name, DictionaryReader.load(path))
          : new DictionaryCache(source, this).open();
    } catch (IOException e) {
      if (source != null || file) {
        throw new Failure(source == null ? name : source.dic(), e);
      }
      Optional<String> missing =
          name.contains(".") ? Optional.empty() : HunspellSource.packageFor(name);
      if (missing.isPresent()) {
        throw new Failure(
            name
                + ": no such dictionary; install it (on Debian, "
                + missing.get()
                + "), or add its folder to DICPATH");
      }
      throw e instanceof NoSuchFileException
          ? new Failure(
              name
                  + ": no such file; name a filter file, one of "
                  + String.join(", ", BundledSources.NAMES)
                  + ", or an installed language")
          : new Failure(name, e);
    }
  }

  /** Returns the Hunspell dictionary that a name means, given its path, or null. */
  public @Nullable HunspellSource sourceOf(String name, Path path) {
    boolean file = Files.exists(path) && !Files.isDirectory(path);
    HunspellSource source = file && !name.endsWith(".dic") ? null : HunspellSource.at(path);
    boolean bare =
        !file && !name.isEmpty() && path.endsWith(name) && Path.of(name).getParent() == null;
    return source == null && bare ? HunspellSource.named(name, user) : source;
  }

  /** Returns a dictionary that has been opened, as a classic filter if it is from the cache. */
  public StoredDictionary asBuilt(String name, StoredDictionary opened) {
    HunspellSource source =
        BundledSources.NAMES.contains(name) ? null : sourceOf(name, Path.of(name));
    return source == null
        ? opened
        : Failure.about(source.dic(), () -> new LanguageBuilder(source, this).classic());
  }

  /** Emits a dictionary's warnings under its name, and returns it. */
  public StoredDictionary warned(String name, StoredDictionary dictionary) {
    dictionary.rateWarning().ifPresent(warning -> notices.accept(name + ": " + warning));
    return dictionary;
  }

  /** Returns whether a dictionary's filter is in the cache already. */
  public boolean isBuilt(HunspellSource source) throws IOException {
    return new DictionaryCache(source, this).isBuilt();
  }
}

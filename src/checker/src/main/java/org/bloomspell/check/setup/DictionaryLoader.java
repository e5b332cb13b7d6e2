package org.bloomspell.check.setup;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bloomspell.check.project.Settings;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.failure.Failure;
import org.bloomspell.spell.catalog.Catalog;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.store.BundledSources;

/**
 * Loads the dictionaries that the options or a project's settings choose, each set once.
 * Thread-safe.
 */
final class DictionaryLoader {
  private final CheckOptions options;
  private final Consumer<Path> reading;
  private final Notices notices;
  private final Catalog catalog;
  private final Map<List<Object>, DictionarySet> dictionaries = new LinkedHashMap<>();

  DictionaryLoader(CheckOptions options, Consumer<Path> reading, Notices notices) {
    this.options = options;
    this.reading = reading;
    this.notices = notices;
    this.catalog = new Catalog(options.user(), notices::add, options.progress());
  }

  synchronized List<DictionarySet> loaded() {
    return List.copyOf(dictionaries.values());
  }

  synchronized DictionarySet chosenBy(Settings settings) {
    boolean asked = !options.dictionaries().isEmpty() || settings.dictionaries().isEmpty();
    List<Object> key = asked ? List.of() : List.of(settings.folder(), settings.dictionaries());
    DictionarySet chosen = dictionaries.get(key);
    if (chosen == null) {
      try {
        chosen =
            asked
                ? open(options.dictionaries(), Path.of(""))
                : open(DictionaryChoice.named(settings.dictionaries()), settings.folder());
      } catch (Failure e) {
        throw asked ? e : new Failure(settings.folder().resolve(Settings.FILE), e);
      }
      dictionaries.put(key, chosen);
    }
    return chosen;
  }

  private DictionarySet open(List<DictionaryChoice> choices, Path base) {
    DictionarySet all = null;
    for (DictionaryChoice choice : choices) {
      DictionarySet next = choice.loaded();
      if (next == null) {
        if (!BundledSources.NAMES.contains(choice.name())) {
          reading.accept(base.resolve(choice.name()));
        }
        next = DictionarySet.of(catalog.open(choice.name(), base));
      } else {
        next.rateWarnings().forEach(notices::add);
      }
      all = all == null ? next : all.with(next);
    }
    return all == null ? DictionarySet.of(BundledDictionaries.load(BundledSources.DEFAULT)) : all;
  }
}

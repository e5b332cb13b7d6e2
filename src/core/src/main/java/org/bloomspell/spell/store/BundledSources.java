package org.bloomspell.spell.store;

import java.util.List;

/** The dictionaries that {@code bloomspell-english} provides. */
public interface BundledSources {
  String DEFAULT = "en_US";
  String SOFTWARE = "software";
  List<String> NAMES = List.of(DEFAULT, "en_GB", SOFTWARE);

  StoredDictionary dictionary(String name);

  static StoredDictionary load(String name) {
    return WordSources.provider(BundledSources.class, "bundled dictionaries", "english")
        .dictionary(name);
  }
}

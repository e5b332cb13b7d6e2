package org.bloomspell.english;

import org.bloomspell.io.Resources;
import org.bloomspell.spell.store.BundledSources;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.EnglishData;

/** Gives the core the dictionaries and tables that ship in this jar. */
public final class EnglishTables implements EnglishData, BundledSources {
  /** Is called by the service loader. */
  public EnglishTables() {}

  @Override
  public byte[] bytes(String name) {
    return Resources.bytes(EnglishTables.class, "english/" + name);
  }

  @Override
  public StoredDictionary dictionary(String name) {
    return BundledDictionaries.load(name);
  }
}

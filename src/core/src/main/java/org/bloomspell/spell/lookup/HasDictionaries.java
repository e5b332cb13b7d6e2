package org.bloomspell.spell.lookup;

/** Lets other packages reach the dictionaries of a {@code Speller}, which does not export them. */
public abstract class HasDictionaries {
  final DictionarySet dictionaries;

  protected HasDictionaries(DictionarySet dictionaries) {
    this.dictionaries = dictionaries;
  }
}

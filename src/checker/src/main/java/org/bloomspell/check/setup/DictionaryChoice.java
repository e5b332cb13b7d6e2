package org.bloomspell.check.setup;

import java.util.List;
import org.bloomspell.spell.lookup.DictionarySet;
import org.jspecify.annotations.Nullable;

/** A dictionary that was asked for: by its name, or one that is loaded already. */
public record DictionaryChoice(String name, @Nullable DictionarySet loaded) {
  public static List<DictionaryChoice> named(List<String> names) {
    return names.stream().map(name -> new DictionaryChoice(name, null)).toList();
  }
}

package org.bloomspell.spell.lookup;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the other modules the dictionaries of a {@code Speller}, whose API does not show them. */
public final class SpellerAccess {
  private static volatile @Nullable Function<Object, DictionarySet> reader;

  private SpellerAccess() {}

  /** Is called once, as that class loads. */
  public static void grant(Function<Object, DictionarySet> access) {
    reader = access;
  }

  public static DictionarySet dictionariesOf(Object speller) {
    return requireNonNull(reader).apply(speller);
  }
}

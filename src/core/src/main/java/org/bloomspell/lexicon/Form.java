package org.bloomspell.lexicon;

import org.jspecify.annotations.Nullable;

/**
 * A form of a stem, and the affixes that made it. The first and the second are at the inner end,
 * which is the suffixes' unless the dictionary says COMPLEXPREFIXES.
 */
public record Form(
    String text, @Nullable Affix first, @Nullable Affix second, @Nullable Affix outer) {
  /** Returns the flags that an affix passes on, if there is one. */
  public static String flags(@Nullable Affix affix) {
    return affix == null ? "" : affix.flags();
  }
}

package org.bloomspell.filter.internal;

import java.util.Locale;
import org.bloomspell.text.WordRules;

/**
 * How keys were made from words, which a filter records for its readers.
 *
 * @param verbatim whether the word rules are off
 * @param language a BCP 47 tag, or empty for no language in particular
 */
public record KeyStyle(boolean verbatim, String language) {
  public static final int MAX_LANGUAGE_LENGTH = 36;
  public static final KeyStyle VERBATIM = new KeyStyle(true, "");

  public KeyStyle {
    if (language.length() > MAX_LANGUAGE_LENGTH) {
      throw new IllegalArgumentException(
          "the language tag "
              + language
              + " is longer than "
              + MAX_LANGUAGE_LENGTH
              + " characters");
    }
  }

  public static KeyStyle words(Locale locale) {
    return new KeyStyle(false, locale.equals(Locale.ROOT) ? "" : locale.toLanguageTag());
  }

  /** Returns the key under which a word is stored. */
  public String key(String word) {
    return verbatim ? word : WordRules.normalize(word);
  }

  public Locale locale() {
    return language.isEmpty() ? Locale.ROOT : Locale.forLanguageTag(language);
  }

  public String describe() {
    if (verbatim) {
      return "verbatim";
    }
    return language.isEmpty() ? "word rules" : "word rules for " + language;
  }
}

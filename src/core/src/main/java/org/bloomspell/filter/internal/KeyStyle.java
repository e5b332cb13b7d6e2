package org.bloomspell.filter.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.bloomspell.text.JoinedWords;
import org.bloomspell.text.PhraseMarks;
import org.bloomspell.text.WordRules;

/** How keys were made from words, which a filter records for its readers. */
public final class KeyStyle {
  public static final int MAX_LANGUAGE_LENGTH = 36;
  public static final KeyStyle VERBATIM = new KeyStyle(true, false, "");

  private final String language;
  private final WordRules rules;

  /**
   * Makes a style.
   *
   * @param verbatim whether the word rules are off
   * @param language a BCP 47 tag, or empty for no language in particular
   */
  public KeyStyle(boolean verbatim, boolean ignoreCase, String language) {
    if (language.length() > MAX_LANGUAGE_LENGTH) {
      throw new IllegalArgumentException(
          "the language tag "
              + language
              + " is longer than "
              + MAX_LANGUAGE_LENGTH
              + " characters");
    }
    this.language = language;
    WordRules cased = WordRules.of(verbatim, locale());
    this.rules = ignoreCase ? cased.ignoringCase() : cased;
  }

  public KeyStyle withWordRules(Locale locale) {
    return new KeyStyle(
        false, ignoreCase(), locale.equals(Locale.ROOT) ? "" : locale.toLanguageTag());
  }

  public KeyStyle withIgnoreCase() {
    return new KeyStyle(verbatim(), true, language);
  }

  public boolean verbatim() {
    return rules.isVerbatim();
  }

  public boolean ignoreCase() {
    return rules.ignoresCase();
  }

  public String language() {
    return language;
  }

  public WordRules rules() {
    return rules;
  }

  /** Returns the key under which a word is stored. */
  public String key(String word) {
    return rules.key(word);
  }

  /**
   * Returns the keys that a joined word or a phrase needs beside some others, to be known in
   * running text. A list of no language is taken for English.
   */
  public List<String> extraKeys(String key, Predicate<String> keys) {
    if (key.indexOf(' ') < 0) {
      return JoinedWords.capitalForms(
          key,
          rules,
          language.isEmpty() || language.equals("en") || language.startsWith("en-"),
          keys);
    }
    return PhraseMarks.wordsOf(key, rules).stream()
        .flatMap(word -> PhraseMarks.neededBy(word, rules, keys).stream())
        .toList();
  }

  public Locale locale() {
    return language.isEmpty() ? Locale.ROOT : Locale.forLanguageTag(language);
  }

  public String describe() {
    String keys =
        verbatim() ? "verbatim" : language.isEmpty() ? "word rules" : "word rules for " + language;
    return ignoreCase() ? keys + ", ignoring case" : keys;
  }
}

package org.bloomspell.check.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.bloomspell.io.Resources;
import org.bloomspell.spell.lookup.DictionarySet;
import org.jspecify.annotations.Nullable;

/** Recognises languages by their function words, and says which the chosen dictionaries cover. */
public final class NaturalLanguages {
  /** A dictionary is of a language if it knows this share of its function words. */
  private static final double COVERED = 0.9;

  /** A text is in a language if it has this many of that language's function words. */
  static final int ENOUGH = 3;

  /** Few function words are longer. */
  static final int LONGEST = 5;

  private record Language(List<String> codes, String name, List<String> words) {}

  private static final List<Language> ALL = read();

  private static final Set<String> WORDS = new HashSet<>();

  static {
    for (Language language : ALL) {
      WORDS.addAll(language.words());
    }
  }

  private final Set<String> ownWords = new HashSet<>();
  private final List<Language> others = new ArrayList<>();
  private final Set<String> otherCodes = new HashSet<>();

  NaturalLanguages(DictionarySet dictionaries) {
    for (Language language : ALL) {
      int known = 0;
      for (String word : language.words()) {
        known += dictionaries.isKnown(word) ? 1 : 0;
      }
      boolean named =
          language
              .codes()
              .contains(dictionaries.mayBeEnglish() ? "en" : dictionaries.language().getLanguage());
      if (named || known >= COVERED * language.words().size()) {
        ownWords.addAll(language.words());
      } else {
        others.add(language);
        otherCodes.addAll(language.codes());
      }
    }
  }

  private static List<Language> read() {
    List<Language> all = new ArrayList<>();
    for (String line :
        Resources.lines(NaturalLanguages.class, "check/document/function-words.txt")) {
      String[] fields = line.split("\t", -1);
      all.add(
          new Language(
              List.of(fields[0].split(" ", -1)), fields[1], List.of(fields[2].split(" ", -1))));
    }
    return all;
  }

  static boolean isFunctionWord(String word) {
    return WORDS.contains(word);
  }

  /** Returns the function words of the dictionaries' languages. */
  public Set<String> ownWords() {
    return ownWords;
  }

  /** Returns the function words of all other languages. Some are also among our own. */
  public Set<String> otherWords() {
    Set<String> words = new HashSet<>();
    for (Language language : others) {
      words.addAll(language.words());
    }
    return words;
  }

  /** Returns whether a code such as {@code fr} names a language that no dictionary covers. */
  public boolean isOther(String code) {
    return otherCodes.contains(code.toLowerCase(Locale.ROOT));
  }

  /** Returns whether a word ends in the English name of a language that no dictionary covers. */
  public boolean namesOther(String word) {
    return others.stream()
        .anyMatch(language -> word.endsWith(language.name().toLowerCase(Locale.ROOT)));
  }

  /** Returns the name of the language that some unknown words point to, or null. */
  @Nullable String recognise(Set<String> unknownWords) {
    String best = null;
    int most = ENOUGH - 1;
    for (Language language : others) {
      int count = 0;
      for (String word : language.words()) {
        count += unknownWords.contains(word) ? 1 : 0;
      }
      if (count > most) {
        most = count;
        best = language.name();
      }
    }
    return best;
  }
}

package org.bloomspell.check.typos;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ObjIntConsumer;
import org.bloomspell.check.counts.ProjectWordCounts;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.english.BundledDictionaries;
import org.bloomspell.english.Vocabulary;
import org.bloomspell.filter.Filter;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.spell.store.Lazy;

/**
 * Finds the words that a typo may stand for and no chosen dictionary has: a project's own terms,
 * and the other spelling of English.
 */
final class ProjectWords {
  /**
   * Shorter words are not matched with a project's terms, as nearly all are one edit from some
   * name.
   */
  private static final int SHORTEST_JARGON = 5;

  /** Loads both spellings on first use. */
  private static final class English {
    static final List<Filter> BOTH =
        List.of(
            BundledDictionaries.load("en_GB").filter(), BundledDictionaries.load("en_US").filter());
  }

  private final ProjectWordCounts counts;
  private final DictionarySet dictionaries;
  private final boolean english;

  /** The spellings of English that are not among the dictionaries. */
  private final Lazy<List<Filter>> otherSpellings;

  ProjectWords(ProjectWordCounts counts, DictionarySet dictionaries) {
    this.counts = counts;
    this.dictionaries = dictionaries;
    this.english = dictionaries.mayBeEnglish();
    this.otherSpellings =
        new Lazy<>(
            () -> {
              List<Filter> others = new ArrayList<>(english ? English.BOTH : List.of());
              dictionaries.dictionaries().forEach(each -> others.remove(each.filter()));
              return others;
            });
  }

  /**
   * Returns those that are one edit from a word in lower case. A project's counts cannot list its
   * words, so each edit is asked about.
   */
  Set<String> near(String word) {
    Set<String> found = new TreeSet<>();
    List<Filter> spellings = otherSpellings.get();
    forEachSingleEdit(
        word,
        (letters, length) -> {
          long hash = Tokens.hash(letters, 0, length);
          boolean used = length > 1 && counts.uses(hash) > 0;
          if (used || word.length() > SHORTEST_JARGON) {
            String edited = new String(letters, 0, length);
            if (((used && word.length() >= SHORTEST_JARGON && counts.isTerm(hash))
                    || isCommonIn(spellings, edited))
                && !dictionaries.isKnown(edited)) {
              found.add(edited);
            }
          }
        });
    return found;
  }

  /** A word list may hold a project's old typos to silence them. Those are never offered. */
  boolean mayBeListedTypo(String correction, String word) {
    if (!english || !dictionaries.isOwnWord(correction) || Vocabulary.listed(correction) > 0) {
      return false;
    }
    boolean[] nearWord = {Vocabulary.listed(word) > 0};
    forEachSingleEdit(
        dictionaries.rules().lower(correction),
        (letters, length) ->
            nearWord[0] |=
                length > SHORTEST_JARGON
                    && isCommonIn(English.BOTH, new String(letters, 0, length)));
    return nearWord[0];
  }

  private static boolean isCommonIn(List<Filter> spellings, String word) {
    for (int i = 0; i < spellings.size(); i++) {
      if (spellings.get(i).mightContain(word)) {
        return Vocabulary.listed(word) >= Vocabulary.COMMON;
      }
    }
    return false;
  }

  /**
   * Passes each string that is one edit from a word, in a buffer that is reused, and its length.
   */
  private static void forEachSingleEdit(String word, ObjIntConsumer<char[]> action) {
    int length = word.length();
    char[] buffer = new char[length + 1];
    for (int at = 0; at <= length; at++) {
      word.getChars(0, at, buffer, 0);
      word.getChars(at, length, buffer, at + 1);
      for (buffer[at] = 'a'; buffer[at] <= 'z'; buffer[at]++) {
        action.accept(buffer, length + 1);
      }
      if (at == length) {
        return;
      }
      word.getChars(at + 1, length, buffer, at);
      action.accept(buffer, length - 1);
      word.getChars(at, length, buffer, at);
      for (buffer[at] = 'a'; buffer[at] <= 'z'; buffer[at]++) {
        if (buffer[at] != word.charAt(at)) {
          action.accept(buffer, length);
        }
      }
      if (at + 1 < length && word.charAt(at) != word.charAt(at + 1)) {
        buffer[at] = word.charAt(at + 1);
        buffer[at + 1] = word.charAt(at);
        action.accept(buffer, length);
      }
    }
  }
}

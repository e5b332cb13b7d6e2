package org.bloomspell.check.typos;

import java.util.Arrays;
import java.util.List;
import org.bloomspell.check.counts.ProjectWordCounts;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.english.Vocabulary;
import org.bloomspell.spell.correct.Feature;
import org.bloomspell.spell.correct.WrongWord;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.suggest.Difference;
import org.bloomspell.suggest.IrregularForms;

/**
 * Computes a correction's features: how the project uses it, and whether the typed word differs
 * from it as names often do.
 */
final class CorrectionEvidence {
  private static final int LONG_WORD = 7;
  private static final List<String> CONTRACTED = List.of("t", "s", "m", "d", "re", "ve", "ll");
  private static final int MOST_USES = 1000;

  private final ProjectWordCounts counts;
  private final DictionarySet dictionaries;
  private final ProjectWords projectWords;
  private final boolean english;

  CorrectionEvidence(
      ProjectWordCounts counts, DictionarySet dictionaries, ProjectWords projectWords) {
    this.counts = counts;
    this.dictionaries = dictionaries;
    this.projectWords = projectWords;
    this.english = dictionaries.mayBeEnglish();
  }

  /**
   * Programs join nouns on purpose, but not to a word of grammar. A plural of jargon is no
   * possessive, but "thats" is wrong.
   */
  boolean isWorthWeighing(String word, String correction) {
    int space = correction.indexOf(' ');
    if (space >= 0) {
      return english
          && space == correction.lastIndexOf(' ')
          && correction.length() == word.length() + 1
          && (RepeatedWords.isSmallWord(correction.substring(0, space))
              || RepeatedWords.isSmallWord(correction.substring(space + 1)));
    }
    return !projectWords.mayBeListedTypo(correction, word)
        && (!correction.endsWith("'s") || isContraction(word));
  }

  /**
   * Returns whether a word in lower case is a contraction that lacks its apostrophe. Any noun has a
   * possessive, so that is none.
   */
  boolean isContraction(String word) {
    for (String ending : english ? CONTRACTED : List.<String>of()) {
      String head = word.substring(0, Math.max(0, word.length() - ending.length()));
      if (word.endsWith(ending)
          && (!ending.equals("s") || RepeatedWords.isSmallWord(head))
          && dictionaries.isCertain(dictionaries.rules().capitalize(head + "'" + ending))) {
        return true;
      }
    }
    return false;
  }

  /** Takes a word in lower case, and how many known words stand beside it. */
  void describe(String word, WrongWord.Weighed correction, int wordsBeside, float[] features) {
    String corrected = dictionaries.rules().lower(correction.word());
    Evidence.SCORE.set(features, correction.score());
    int space = corrected.indexOf(' ');
    if (space >= 0) {
      Evidence.SPLIT_PAIR_IN_PROJECT.set(
          features,
          counts.hasPair(
              Tokens.hash(corrected.substring(0, space)),
              Tokens.hash(corrected.substring(space + 1))));
      return;
    }
    int uses = counts.uses(Tokens.hash(corrected));
    boolean unlisted = !dictionaries.isKnown(correction.word());
    boolean jargon = unlisted && Vocabulary.listed(corrected) < Vocabulary.COMMON;
    Evidence.OTHER_SPELLING.set(features, unlisted && !jargon);
    Evidence.JARGON.set(features, jargon);
    Evidence.CORRECTION_USES.count(features, Math.min(uses, MOST_USES));
    Evidence.CORRECTION_ABSENT.set(features, uses == 0);
    int elsewhere = english ? Vocabulary.used(corrected) : Vocabulary.EVERYWHERE;
    Evidence.CORRECTION_USED_ELSEWHERE.set(features, elsewhere);
    Evidence.CORRECTION_USED_EVERYWHERE.set(features, elsewhere == Vocabulary.EVERYWHERE);
    Evidence.IRREGULAR_FORM.set(features, english && IrregularForms.of(word).contains(corrected));

    // Two different names often differ at one end, but seldom by one edit inside a long word.
    Difference change = Difference.of(word, corrected);
    Evidence.SHARED_START.count(features, change.head());
    Evidence.SHARED_END.count(features, change.tail());
    Evidence.SAME_LETTERS.set(
        features, change.typed().length() > 2 && isAnagram(change.typed(), change.meant()));
    Evidence.SWAP_AT_AN_END.set(
        features, change.isSwap() && (change.head() == 0 || change.tail() == 0));
    Evidence.CLIPPED.set(features, change.head() == word.length());
    Evidence.EXTENDED.set(
        features, change.head() == corrected.length() && correction.valueOf(Feature.DOUBLING) == 0);
    boolean inside =
        word.length() >= LONG_WORD
            && correction.valueOf(Feature.ONE_EDIT) > 0
            && change.head() > 1
            && change.tail() > 0;
    Evidence.INSIDE_LONG_WORD.set(features, inside);
    Evidence.LONG_JARGON.set(features, inside && jargon);

    // Names take a letter before them on purpose, as in nitems. In a sentence, one after is a slip
    // unless it is an ending.
    if (word.length() == corrected.length() + 1) {
      Evidence.LETTER_BEFORE_OUTSIDE_SENTENCE.set(
          features, word.endsWith(corrected) && wordsBeside < 2);
      boolean stray =
          word.startsWith(corrected) && "sdr".indexOf(word.charAt(word.length() - 1)) < 0;
      Evidence.LETTER_AFTER_IN_SENTENCE.set(features, stray ? wordsBeside : 0);
    }
  }

  private static boolean isAnagram(String one, String other) {
    return Arrays.equals(one.chars().sorted().toArray(), other.chars().sorted().toArray());
  }
}

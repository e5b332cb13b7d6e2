package org.bloomspell.check.typos;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.check.counts.ProjectWordCounts;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.english.Vocabulary;
import org.bloomspell.spell.lookup.DictionarySet;

/** The features of a word's form, which show how it may have been coined. */
final class WordForms {
  private static final List<String> PREFIXES =
      List.of("un re de pre non sub mis dis in co multi auto over under inter".split(" ", -1));
  private static final List<String> SUFFIXES =
      List.of(
          "able ables ability er ers or ors ness less ish ify ifies ified ize izes ized izer ization ity ful"
              .split(" ", -1));
  private static final List<String> INFLECTIONS = List.of("s", "es", "ed", "ing");

  /** British spellings, each before its American one. */
  private static final List<String> SPELLINGS =
      List.of("ise ize isi izi isa iza yse yze our or".split(" ", -1));

  private static final String VOWELS = "aeiouy";
  private static final double DEFAULT_SURPRISE = 2.7;

  private final DictionarySet dictionaries;
  private final ProjectWordCounts counts;

  WordForms(DictionarySet dictionaries, ProjectWordCounts counts) {
    this.dictionaries = dictionaries;
    this.counts = counts;
  }

  /** Returns whether it is jargon as the other side of the Atlantic would spell it. */
  boolean isOtherSpelling(String word) {
    for (int i = 0; i < SPELLINGS.size(); i += 2) {
      int at = word.lastIndexOf(SPELLINGS.get(i));
      if (at > 3) {
        String other = word.substring(0, at) + SPELLINGS.get(i + 1) + word.substring(at + 3);
        if (SPELLINGS.get(i).equals("our")
            ? Vocabulary.listed(word.substring(0, at + 3)) >= Vocabulary.COMMON && isWord(other)
            : isWord(other)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isWord(String word) {
    return dictionaries.isKnown(word) || Vocabulary.used(word) >= 3;
  }

  /** Dictionaries and code hold most short strings, so a short part has to be a common one. */
  private boolean isPart(String part) {
    return part.length() <= 3
        ? part.length() > 1 && Vocabulary.used(part) >= Vocabulary.EVERYWHERE && counts.isOwn(part)
        : isWord(part) || counts.isOwn(part);
  }

  void describe(String word, boolean english, float[] features) {
    int length = word.length();
    Evidence.BIAS.set(features, 1);
    Evidence.THREE_LETTERS.set(features, length == 3);
    Evidence.FOUR_LETTERS.set(features, length == 4);
    Evidence.FIVE_LETTERS.set(features, length == 5);
    Evidence.LENGTH.count(features, length);
    Evidence.SURPRISE_A_LETTER.set(
        features, english ? Vocabulary.surprise(word) / (length + 1) : DEFAULT_SURPRISE);
    int shorterPart = 0;
    for (int cut = 2; cut <= length - 2; cut++) {
      if (isPart(word.substring(0, cut)) && isPart(word.substring(cut))) {
        shorterPart = Math.max(shorterPart, Math.min(cut, length - cut));
        // Names often start with a word of grammar, as tostring does, but seldom end in one.
        if (english && RepeatedWords.isSmallWord(word.substring(cut))) {
          Evidence.ENDS_IN_SMALL_WORD.set(features, true);
        }
      }
    }
    Evidence.GLUED.set(features, shorterPart >= 2);
    Evidence.GLUED_FROM_LONG_WORDS.set(features, Math.max(0, Math.min(4, shorterPart) - 2));
    Evidence.LETTER_BEFORE_A_WORD.set(
        features, word.charAt(0) != word.charAt(1) && isPart(word.substring(1)));
    for (String prefix : PREFIXES) {
      if (word.startsWith(prefix)
          && length > prefix.length() + 2
          && isWord(word.substring(prefix.length()))) {
        Evidence.PREFIXED.set(features, true);
      }
    }
    for (String stem : stems(word, SUFFIXES)) {
      if (dictionaries.isKnown(stem)) {
        Evidence.SUFFIXED.set(features, true);
      }
    }
    // A term is used in several forms, and a typo seldom is.
    int relatives = 0;
    for (String ending : INFLECTIONS) {
      relatives += counts.uses(Tokens.hash(word + ending));
    }
    for (String stem : stems(word, INFLECTIONS)) {
      if (Vocabulary.listed(stem) >= Vocabulary.COMMON) {
        Evidence.INFLECTED_WORD.set(features, true);
      } else {
        relatives += counts.uses(Tokens.hash(stem));
        if (isWord(stem) || counts.isOwn(stem)) {
          Evidence.INFLECTED_JARGON.set(features, true);
        }
      }
    }
    Evidence.RELATIVES.count(features, Math.min(relatives, 100));
    int vowels = 0;
    for (int at = 0; at < length; at++) {
      vowels += isVowel(word.charAt(at)) ? 1 : 0;
    }
    Evidence.VOWEL_SHARE.set(features, (double) vowels / length);
  }

  private static List<String> stems(String word, List<String> endings) {
    List<String> stems = new ArrayList<>();
    for (String ending : endings) {
      int end = word.length() - ending.length();
      if (end >= 3 && word.endsWith(ending)) {
        stems.add(word.substring(0, end));
        if (isVowel(ending.charAt(0))) {
          stems.add(word.substring(0, end) + "e");
          stems.add(
              word.substring(0, word.charAt(end - 1) == word.charAt(end - 2) ? end - 1 : end));
        }
      }
    }
    return stems;
  }

  static boolean isVowel(char letter) {
    return VOWELS.indexOf(letter) >= 0;
  }

  /** Returns whether a word's features say that it is a known word with an affix, or two joined. */
  static boolean isDerived(float[] features) {
    float sum = 0;
    for (Evidence feature :
        List.of(
            Evidence.PREFIXED,
            Evidence.SUFFIXED,
            Evidence.INFLECTED_WORD,
            Evidence.INFLECTED_JARGON,
            Evidence.GLUED_FROM_LONG_WORDS)) {
      sum += features[feature.index()];
    }
    return sum > 0;
  }
}

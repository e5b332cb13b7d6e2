package org.bloomspell.check.typos;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.bloomspell.check.counts.ProjectWordCounts;
import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.english.Vocabulary;
import org.bloomspell.spell.catalog.BundledDictionaries;
import org.bloomspell.spell.correct.Corrector;
import org.bloomspell.spell.lookup.DictionarySet;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Difference;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.IrregularForms;
import org.jspecify.annotations.Nullable;

/** Finds what a possible typo may have been meant to be, with each correction's features. */
final class CorrectionSearch {
  /** Any shorter word is one typing error from some name in a project. */
  private static final int SHORTEST_JARGON = 5;

  /** From this length, a word with no near correction is searched for two errors. */
  private static final int SHORTEST_WITH_TWO_ERRORS = 8;

  private static final int LONG_WORD = 7;

  /** What each nat of a word's uses in the project takes off its cost. */
  private static final int FAMILIARITY = 70;

  /** Loads both spellings on first use. */
  private static final class English {
    static final DictionarySet BOTH =
        List.of("en_GB", "en_US").stream()
            .map(name -> DictionarySet.of(BundledDictionaries.load(name)))
            .reduce(DictionarySet::with)
            .orElseThrow();
  }

  private final ProjectWordCounts counts;
  private final DictionarySet dictionaries;
  private final boolean english;
  private final Corrector corrector;

  CorrectionSearch(ProjectWordCounts counts, FolderSpeller speller) {
    this.counts = counts;
    this.dictionaries = speller.codeDictionaries();
    this.corrector = speller.corrector();
    this.english = dictionaries.mayBeEnglish();
  }

  /** Takes a word in lower case, and its own features. */
  List<TypoCandidate.Correction> corrections(String word, float[] features) {
    Map<String, Candidate> found = new LinkedHashMap<>();
    int limit = FolderSpeller.SHOWN_SUGGESTIONS + 1;
    add(word, dictionaries.corrections(word, limit, Effort.SLIP), found);
    boolean near = false;
    for (String correction : found.keySet()) {
      near |= Difference.of(word, correction).edits() == 1 && correction.indexOf(' ') < 0;
    }
    boolean coined = features[Feature.GLUED_FROM_LONG_WORDS.index()] > 1;

    // The word may be in the other spelling of English, which the dictionary lacks.
    boolean searchWidely = english && !near && word.length() > SHORTEST_JARGON;
    int searched = found.size();
    Set<String> missed = new TreeSet<>();
    SpellingChange.forEachSingleEdit(
        word,
        (letters, length) -> {
          String edited = projectWord(word, letters, length);
          if (edited == null && searchWidely) {
            edited = englishWord(new String(letters, 0, length));
          }
          if (edited != null && !found.containsKey(edited)) {
            missed.add(edited);
          }
        });
    add(word, withCosts(word, missed), found);
    if (searchWidely
        && !coined
        && found.size() == searched
        && word.length() >= SHORTEST_WITH_TWO_ERRORS) {
      add(word, dictionaries.corrections(word, 2, Effort.BRIEF), found);
    }
    int cheapest = Integer.MAX_VALUE;
    for (Candidate candidate : found.values()) {
      cheapest = Math.min(cheapest, candidate.cost());
    }
    List<TypoCandidate.Correction> corrections = new ArrayList<>();
    for (Map.Entry<String, Candidate> each : found.entrySet()) {
      float[] all = features.clone();
      Feature.CORRECTIONS.count(all, found.size());
      Feature.BEYOND_FIRST_SEARCH.set(all, corrections.size() >= searched);
      Feature.COST_BEHIND_BEST.set(all, (each.getValue().cost() - cheapest) / 100.0);
      describe(word, each.getKey(), each.getValue(), all);
      corrections.add(new TypoCandidate.Correction(each.getValue().word(), all));
    }
    return corrections;
  }

  private void add(String word, List<Candidate> candidates, Map<String, Candidate> found) {
    for (Candidate candidate : candidates) {
      if (isWorthWeighing(word, candidate.word())) {
        found.putIfAbsent(dictionaries.rules().lower(candidate.word()), candidate);
      }
    }
  }

  /**
   * Programs join nouns on purpose, but not to a word of grammar. A plural of jargon is no
   * possessive, but "thats" is wrong.
   */
  private boolean isWorthWeighing(String word, String correction) {
    int space = correction.indexOf(' ');
    if (space >= 0) {
      return english
          && (RepeatedWords.isSmallWord(correction.substring(0, space))
              || RepeatedWords.isSmallWord(correction.substring(space + 1)));
    }
    return !mayBeListedTypo(correction, word)
        && (!correction.endsWith("'s")
            || RepeatedWords.isSmallWord(word.substring(0, word.length() - 1)));
  }

  /** A word list may hold a project's old typos, to silence them, and those correct nothing. */
  private boolean mayBeListedTypo(String correction, String word) {
    if (!english || !dictionaries.isOwnWord(correction) || Vocabulary.listed(correction) > 0) {
      return false;
    }
    boolean[] nearWord = {Vocabulary.listed(word) > 0};
    SpellingChange.forEachSingleEdit(
        dictionaries.rules().lower(correction),
        (letters, length) ->
            nearWord[0] |=
                length > SHORTEST_JARGON && englishWord(new String(letters, 0, length)) != null);
    return nearWord[0];
  }

  /**
   * Costs some corrections by the same edit rules as the dictionary's, and by the project's uses.
   */
  private List<Candidate> withCosts(String typed, Set<String> words) {
    List<Candidate> costed = new ArrayList<>();
    for (Candidate candidate : dictionaries.rank(typed, words)) {
      costed.add(
          candidate.plus(
              (int) (-FAMILIARITY * StrictMath.log1p(counts.uses(Tokens.hash(candidate.word()))))));
    }
    return costed;
  }

  /** Returns some letters as a word if the project uses it, and often if it is in no dictionary. */
  private @Nullable String projectWord(String typed, char[] letters, int length) {
    long hash = Tokens.hash(letters, 0, length);
    if (length < 2 || counts.uses(hash) == 0) {
      return null;
    }
    String word = new String(letters, 0, length);
    return dictionaries.isCertain(word)
            || (typed.length() >= SHORTEST_JARGON && counts.isTerm(hash))
        ? word
        : english ? englishWord(word) : null;
  }

  /** Returns a word if it is English, in British or in American spelling. */
  private @Nullable String englishWord(String word) {
    return Vocabulary.listed(word) >= Vocabulary.COMMON
            && (dictionaries.isKnown(word) || English.BOTH.isKnown(word))
        ? word
        : null;
  }

  private void describe(String word, String corrected, Candidate candidate, float[] features) {
    Feature.COST.set(features, candidate.cost() / 100.0);
    Feature.EDIT_COST.set(features, candidate.edits() / 100.0);
    int space = corrected.indexOf(' ');
    if (space >= 0) {
      String first = corrected.substring(0, space);
      String second = corrected.substring(space + 1);
      Feature.SPLIT.set(features, true);
      Feature.SPLIT_FIT.set(features, corrector.association(first, second));
      Feature.SPLIT_COST.set(features, candidate.cost() / 100.0);
      Feature.SPLIT_PAIR_IN_PROJECT.set(
          features, counts.hasPair(Tokens.hash(first), Tokens.hash(second)));
      return;
    }
    int uses = counts.uses(Tokens.hash(corrected));
    Feature.LESS_SURPRISING.set(
        features, english ? Vocabulary.surprise(word) - Vocabulary.surprise(corrected) : 0);
    Feature.JARGON.set(
        features,
        !dictionaries.isKnown(candidate.word())
            && Vocabulary.listed(corrected) < Vocabulary.COMMON);
    Feature.NAME.set(features, english && !corrected.equals(candidate.word()));
    Feature.CORRECTION_USES.count(features, Math.min(uses, 1000));
    Feature.CORRECTION_ABSENT.set(features, uses == 0);
    int elsewhere = english ? Vocabulary.used(corrected) : Vocabulary.EVERYWHERE;
    Feature.CORRECTION_USED_ELSEWHERE.set(features, elsewhere);
    Feature.CORRECTION_USED_EVERYWHERE.set(features, elsewhere == Vocabulary.EVERYWHERE);
    SpellingChange.describe(word, corrected, features);
    Feature.IRREGULAR_FORM.set(features, english && IrregularForms.of(word).contains(corrected));
    // Two names often differ at an end, but seldom by one edit in the middle of a long word.
    boolean inside =
        word.length() >= LONG_WORD
            && features[Feature.ONE_EDIT.index()] > 0
            && features[Feature.SHARED_START.index()] > 1
            && features[Feature.SHARED_END.index()] > 0;
    Feature.INSIDE_LONG_WORD.set(features, inside);
    Feature.LONG_JARGON.set(features, inside && features[Feature.JARGON.index()] > 0);
  }
}

package org.bloomspell.check.typos;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.bloomspell.check.counts.ProjectWordCounts;
import org.bloomspell.check.document.DictionaryScripts;
import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.check.language.ForeignText;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.english.Vocabulary;
import org.bloomspell.spell.correct.WrongWord;
import org.bloomspell.spell.lookup.DictionarySet;

/** Finds a word's possible corrections and their features, for one project. Thread-safe. */
final class TypoCandidates {
  private static final int REMEMBERED = 150_000;
  private static final int MAX_SUSPECTS = 20_000;

  /** A word is not a typo if it has this many uses, or is used this widely. */
  private static final int ESTABLISHED = 30;

  private static final int WIDELY_USED = 5;

  /** A word that is formed by the rules, such as "thresholded", needs less use to be cleared. */
  private static final int OFTEN_USED = 3;

  private final ProjectWordCounts counts;
  private final DictionarySet dictionaries;
  private final DictionaryScripts scripts;
  private final boolean english;
  private final double minConfidence;
  private final WordForms forms;
  private final Map<Long, TypoCandidate> cache = new ConcurrentHashMap<>();
  private final AtomicInteger candidates = new AtomicInteger();
  private final Map<String, WrongWord> corrections = new ConcurrentHashMap<>();
  private final FolderSpeller speller;
  private final ProjectWords projectWords;
  private final CorrectionEvidence evidence;
  private final ForeignText.Scores languageScores;

  /** Makes one that searches no corrections for a word too unlikely to reach a confidence. */
  TypoCandidates(ProjectWordCounts counts, FolderSpeller speller, double minConfidence) {
    this.minConfidence = minConfidence;
    this.counts = counts;
    this.dictionaries = speller.codeDictionaries();
    this.scripts = new DictionaryScripts(dictionaries);
    this.speller = speller;
    this.projectWords = new ProjectWords(counts, dictionaries);
    this.evidence = new CorrectionEvidence(counts, dictionaries, projectWords);
    this.languageScores = ForeignText.Scores.of(speller);
    this.english = dictionaries.mayBeEnglish();
    this.forms = new WordForms(dictionaries, counts);
  }

  /** Sets the features of a word's uses. The text being read may not have been counted. */
  void describeUses(long hash, int usesInHand, float[] features) {
    int all = Math.max(usesInHand, counts.uses(hash));
    Evidence.USES.count(features, all);
    Evidence.USED_ONCE.set(features, all == 1);
    Evidence.FILES.count(features, Math.max(1, counts.files(hash)));
  }

  ProjectWordCounts counts() {
    return counts;
  }

  boolean isEnglish() {
    return english;
  }

  /** Returns what is made of each word of a text. */
  TypoCandidate[] of(Tokens tokens) {
    if (cache.size() > REMEMBERED || candidates.get() > MAX_SUSPECTS) {
      cache.clear();
      corrections.clear();
      candidates.set(0);
    }
    TypoCandidate[] all = new TypoCandidate[tokens.words()];
    for (int word = 0; word < all.length; word++) {
      Long hash = tokens.hashOf(word);
      TypoCandidate known =
          TypoCandidate.fits(tokens.lengthOf(word)) ? cache.get(hash) : TypoCandidate.KNOWN;
      if (known == null) {
        known = judge(tokens.keyOf(word, dictionaries.rules()), hash);
        cache.put(hash, known);
      }
      all[word] =
          known.known() || tokens.countOf(word) < ESTABLISHED ? known : TypoCandidate.CLEARED;
    }
    return all;
  }

  /** The cheap tests come first, and leave few words to search corrections for. */
  private TypoCandidate judge(String word, long hash) {
    if (dictionaries.isKnown(word) || dictionaries.isKnown(dictionaries.rules().upper(word))) {
      return TypoCandidate.KNOWN;
    }
    // Names drop the apostrophe of "don't", so its uses in code say nothing of those in prose.
    boolean contraction = evidence.isContraction(word);
    if (word.length() <= 2 && !contraction) {
      return TypoCandidate.KNOWN;
    }
    int listed = contraction ? 0 : Vocabulary.listed(word);
    int used = contraction ? 0 : Vocabulary.used(word);
    if (listed >= Vocabulary.COMMON || used >= Vocabulary.EVERYWHERE) {
      return TypoCandidate.KNOWN;
    }
    if (listed + used >= WIDELY_USED
        || (counts.uses(hash) >= ESTABLISHED && !contraction)
        || !isCovered(word)
        || dictionaries.hasInPhrase(word)
        || (english && forms.isOtherSpelling(word))) {
      return TypoCandidate.CLEARED;
    }
    float[] features = new float[Evidence.COUNT];
    Evidence.CONTRACTION.set(features, contraction);
    Evidence.LISTED.set(features, listed);
    Evidence.USED_ELSEWHERE.set(features, used);
    forms.describe(word, english, features);

    if (listed + used >= OFTEN_USED && WordForms.isDerived(features)) {
      return TypoCandidate.CLEARED;
    }
    float[] counted = features.clone();
    describeUses(hash, 1, counted);
    if (!contraction && !Model.isWorthPlacing(counted, minConfidence)) {
      return TypoCandidate.CLEARED;
    }
    candidates.incrementAndGet();
    return new TypoCandidate(word, false, features);
  }

  /** Among English, a word with an accent is a name or a quotation. */
  private boolean isCovered(String word) {
    for (int at = 0; english && at < word.length(); at++) {
      if (word.charAt(at) >= 0x80) {
        return false;
      }
    }
    return TypoCandidate.fits(word.length())
        && scripts.covers(Character.UnicodeScript.of(word.charAt(0)));
  }

  /** Searches for a word's corrections, the first time that they are asked for. */
  WrongWord correctionsOf(String word) {
    WrongWord found = corrections.get(word);
    if (found == null) {
      found = speller.codeCorrector().wrongWord(word, projectWords.near(word));
      corrections.put(word, found);
    }
    return found;
  }

  CorrectionEvidence evidence() {
    return evidence;
  }

  ForeignText.Scores languageScores() {
    return languageScores;
  }
}

package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Prices a word that no dictionary has, so that a new name, inflection or compound is left alone.
 * It may be any letters, a known word with an ending, or two known words. The dictionaries' own
 * words show how common the last two are in the language. Thread-safe.
 */
final class UnknownWords {
  private static final int WORDS_FOR_LETTERS = 25_000;
  private static final int WORDS_FOR_FORMS = 4000;
  private static final int SHORTEST_PART = 3;
  private static final int LONGEST_ENDING = 4;

  private static final double BY_FREQUENCY = 0.3;

  /** Some of the words that seem to be built from others are so only by chance. */
  private static final double REALLY_BUILT = 0.65;

  private static final double COMPOUNDING = 0.1;

  final LetterModel letters;
  private final WordChances chances;

  /** The share of words that are a known one and each ending. */
  private final Map<String, Double> endings = new HashMap<>();

  /** The share that are two known ones, with nothing or with one letter between them. */
  private final Map<String, Double> links = new HashMap<>();

  private final double logWords;

  UnknownWords(WordChances chances) {
    this.chances = chances;
    Set<String> sample = new LinkedHashSet<>();
    int most = 1;
    for (WordChances.Source source : chances.sources) {
      if (source.graph != null) {
        most = Math.max(most, source.graph.graph().wordCount());
        for (String word : source.graph.graph().sample(WORDS_FOR_LETTERS)) {
          sample.add(chances.rules.lower(word));
        }
      }
    }
    List<String> words = new ArrayList<>(sample);
    letters = new LetterModel(words);
    logWords = Math.log(most);
    int stride = 1 + words.size() / WORDS_FOR_FORMS;
    double each = REALLY_BUILT * stride / (words.size() + WORDS_FOR_FORMS / 10.0);
    for (int at = 0; at < words.size(); at += stride) {
      analyse(words.get(at), each);
    }
  }

  /** Returns the log chance of a word, among those that are unknown. */
  double logChance(String word) {
    return WordChances.add(letters.logChance(word), logChanceIfBuilt(word));
  }

  /** Returns the log chance that an unknown word is this one, and was built from known words. */
  double logChanceIfBuilt(String word) {
    return word.length() > WordChances.LONGEST_WORD ? Double.NEGATIVE_INFINITY : analyse(word, 0);
  }

  /**
   * Returns whether compounds are so common, in dictionaries of one text each, that most must be
   * missing.
   */
  boolean makesCompounds() {
    for (WordChances.Source source : chances.sources) {
      if (!source.isLearned()) {
        return false;
      }
    }
    return links.getOrDefault("", 0.0) >= COMPOUNDING;
  }

  /**
   * Returns the log chance that a word was built from known ones, or else counts each way that it
   * could be.
   */
  private double analyse(String word, double count) {
    double sum = Double.NEGATIVE_INFINITY;
    for (int cut = SHORTEST_PART; cut < word.length(); cut++) {
      String head = word.substring(0, cut);
      if (!chances.isWord(head, false)) {
        continue;
      }
      if (word.length() - cut <= LONGEST_ENDING) {
        sum =
            WordChances.add(
                sum, weigh(endings, word.substring(cut), count) + (count > 0 ? 0 : asPart(head)));
      }
      for (int start = cut;
          cut > SHORTEST_PART && start <= cut + 1 && start + SHORTEST_PART < word.length();
          start++) {
        String tail = word.substring(start);
        if (chances.isWord(tail, false)) {
          sum =
              WordChances.add(
                  sum,
                  weigh(links, word.substring(cut, start), count)
                      + (count > 0 ? 0 : asPart(head) + asPart(tail)));
        }
      }
    }
    return sum;
  }

  private static double weigh(Map<String, Double> shares, String key, double count) {
    return Math.log(
        count > 0 ? shares.merge(key, count, Double::sum) : shares.getOrDefault(key, 0.0));
  }

  /** Common words are built on more than rare ones, but far less than in proportion. */
  private double asPart(String word) {
    return BY_FREQUENCY * chances.word(word).alone - (1 - BY_FREQUENCY) * logWords;
  }
}

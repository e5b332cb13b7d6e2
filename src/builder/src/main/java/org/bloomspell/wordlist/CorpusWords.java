package org.bloomspell.wordlist;

import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.LayeredFilter;
import org.bloomspell.spell.store.WordSink;
import org.bloomspell.text.Prose;
import org.bloomspell.text.WordRules;
import org.bloomspell.text.WordScanner;

/** Picks the words that a body of text uses often enough, counting them in fixed memory. */
public final class CorpusWords {
  /** The chance that a word one sighting short is kept, while the vocabulary fits its room. */
  private static final double LAYER_EPSILON = 0.001;

  private final WordRules rules;
  private final int minCount;
  private final LayeredFilter sightings;
  private final BloomFilter seenInLowerCase;
  private final WordSink sink;
  private long words;
  private long kept;

  public CorpusWords(WordRules rules, int minCount, long vocabulary, WordSink sink) {
    this.rules = rules;
    this.minCount = minCount;
    this.sightings = LayeredFilter.sizedFor(vocabulary, LAYER_EPSILON, minCount);
    this.seenInLowerCase = BloomFilter.sizedFor(vocabulary, LAYER_EPSILON);
    this.sink = sink;
  }

  /** Emits each sighting of a word from the one that reaches the minimum. */
  public void read(Prose prose) {
    char[] text = prose.characters();
    for (int from = 0; from < text.length; from = prose.endOfStretch(from)) {
      new WordScanner(text, prose.code().get(from))
          .scan(
              from,
              prose.endOfStretch(from),
              (start, end) -> seeParts(new String(text, start, end - start)));
    }
  }

  private void seeParts(String word) {
    for (String part : WordRules.normalize(word).split("-", -1)) {
      see(part);
    }
  }

  private void see(String word) {
    if (word.isEmpty() || word.chars().anyMatch(Character::isDigit)) {
      return;
    }
    words++;
    // A word counts in any case, and its lower-case form, once seen, stands for the others.
    String lower = rules.lower(word);
    if (word.equals(lower)) {
      seenInLowerCase.add(lower);
    }
    if (sightings.add(lower) >= minCount) {
      kept++;
      sink.accept(
          seenInLowerCase.mightContain(lower) && rules.isKnown(word, lower::equals) ? lower : word,
          1);
    }
  }

  public long wordsKept() {
    return kept;
  }

  public long wordsSeen() {
    return words;
  }

  /** Returns whether the text has too many distinct words to keep the rare ones out. */
  public boolean isSaturated() {
    return minCount > 1 && sightings.expectedEpsilon() > 1.1 * LAYER_EPSILON;
  }
}

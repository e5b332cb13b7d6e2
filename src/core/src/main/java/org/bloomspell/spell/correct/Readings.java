package org.bloomspell.spell.correct;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bloomspell.suggest.OffensiveWords;

/**
 * Finds what the words of a line may stand for: themselves, other words, and splits and joins.
 * Thread-safe.
 */
final class Readings {
  static final int LONGEST_WORD = 40;

  private static final int REMEMBERED = 50_000;

  /** A lone letter and its neighbour are suspect if their log chance is below this. */
  private static final double STRAY_LETTER = -18;

  /** What a line's capitals say of a word's. */
  enum Capitals {
    /** They say nothing, as in a query or a heading. */
    SILENT,
    /** The word starts a sentence, so only those inside it do. */
    OPENING,
    /** They are as the writer thinks right. */
    MEANT
  }

  private final WordChances chances;
  private final OffensiveWords barred;
  private final Map<String, List<Reading>> remembered = new ConcurrentHashMap<>();

  Readings(WordChances chances, Locale language) {
    this.chances = chances;
    this.barred = OffensiveWords.forLanguage(language);
  }

  /** Returns the readings of a word under the word rules. The first is the word itself. */
  List<Reading> of(String typed, Capitals capitals) {
    String key = capitals.name().charAt(0) + typed;
    List<Reading> known = remembered.get(key);
    if (known == null) {
      known = new ReadingSearch(chances, barred, typed, capitals, 1).alone();
      if (remembered.size() > REMEMBERED) {
        remembered.clear();
      }
      if (typed.length() <= LONGEST_WORD) {
        remembered.put(key, known);
      }
    }
    return known;
  }

  /** Returns the readings of two words whose space may be stray, or in the wrong place. */
  List<Reading> joined(
      String left, String right, Capitals capitals, Reading asLeft, Reading asRight, double best) {
    boolean suspect =
        !asLeft.words[0].isKnown()
            || !asRight.words[0].isKnown()
            || (Math.min(left.length(), right.length()) == 1
                && asLeft.alone + asRight.alone < STRAY_LETTER);
    if (left.length() + right.length() > LONGEST_WORD
        || !(suspect || chances.isWord(asLeft.words[0].text + asRight.words[0].text, false))) {
      return List.of();
    }
    return new ReadingSearch(chances, barred, left + right, capitals, 2)
        .joined(left.length(), suspect, best);
  }
}

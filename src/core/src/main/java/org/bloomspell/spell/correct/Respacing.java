package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.bloomspell.suggest.Candidate;
import org.jspecify.annotations.Nullable;

/** Finds the readings that add, remove or move spaces, with words from any of the dictionaries. */
final class Respacing {
  private static final int SHORTEST_PART = 4;

  /** Dictionaries list every letter, so a letter is a word only if its rarity is below this. */
  private static final double RAREST_LETTER = 7;

  /**
   * Dictionaries without frequencies cannot show that, and few languages have other words of one
   * letter.
   */
  private static final String VOWELS = "aàeéioóuyаиоуя";

  private final WordChances chances;
  private final ReadingMaker maker;
  private final boolean counted;

  Respacing(WordChances chances, ReadingMaker maker) {
    this.chances = chances;
    this.maker = maker;
    boolean any = false;
    for (WordChances.Source source : chances.sources) {
      any |= source.counted;
    }
    counted = any;
  }

  private boolean isPart(String piece, boolean thorough) {
    return !piece.endsWith("'")
        && !piece.startsWith("'")
        && chances.isWord(piece, thorough)
        && (piece.length() > 1
            || (counted ? chances.word(piece).alone > -RAREST_LETTER : VOWELS.contains(piece)));
  }

  /**
   * Returns the splits of a word in lower case. One half of an unknown word may be new, or
   * misspelled if nothing simpler explains it.
   */
  List<Reading> splits(String typed, boolean unknown, boolean explained) {
    List<Reading> found = new ArrayList<>();
    for (int cut = 1; cut < typed.length() && typed.length() <= WordChances.LONGEST_WORD; cut++) {
      String left = typed.substring(0, cut);
      String right = typed.substring(cut);
      boolean leftKnown = isPart(left, unknown);
      boolean rightKnown = (leftKnown || unknown) && isPart(right, unknown);
      String rest = leftKnown ? right : left;
      if (leftKnown && rightKnown) {
        found.add(maker.of(typed, left + " " + right, 1, false));
      } else if (unknown
          && !explained
          && (leftKnown || rightKnown)
          && rest.length() > 2
          && rest.length() < typed.length() - 1
          && rest.indexOf('\'') < 0) {
        if (counted && rest.length() >= SHORTEST_PART) {
          found.add(maker.of(typed, left + " " + right, 1, false));
        }
        // A text has only some of its language's compounds.
        boolean compound =
            Math.min(cut, right.length()) >= SHORTEST_PART && chances.unknown().makesCompounds();
        for (String mended : oneEditFrom(rest)) {
          for (String link : compound ? List.of(" ", "") : List.of(" ")) {
            found.add(
                maker.of(
                    typed, leftKnown ? left + link + mended : mended + link + right, 1, false));
          }
        }
      }
    }
    String many = unknown && !explained ? inMany(typed) : null;
    if (many != null) {
      found.add(maker.of(typed, many, 1, false));
    }
    return found;
  }

  /** Returns the commonest few words that are one edit from some letters. */
  private List<String> oneEditFrom(String letters) {
    List<String> words = new ArrayList<>();
    for (WordChances.Source source : chances.sources) {
      for (Candidate each :
          source.graph == null ? List.<Candidate>of() : source.graph.oneEditFrom(letters)) {
        words.add(chances.rules.lower(each.word()));
      }
    }
    return words;
  }

  /**
   * Returns the likeliest way to read it as three or more known words, in time that grows with its
   * length.
   */
  private @Nullable String inMany(String typed) {
    int length = typed.length();
    double aSpace = ReadingMaker.nextSpace(typed);
    double[] best = new double[length + 1];
    int[] starts = new int[length + 1];
    Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
    for (int start = 0; start < length; start++) {
      for (int end = start + 1; best[start] > Double.NEGATIVE_INFINITY && end <= length; end++) {
        String piece = typed.substring(start, end);
        if (!chances.startsWord(piece)) {
          break;
        }
        double score =
            isPart(piece, false)
                ? best[start] + chances.word(piece).alone - aSpace
                : Double.NEGATIVE_INFINITY;
        if (score > best[end]) {
          best[end] = score;
          starts[end] = start;
        }
      }
    }
    List<String> words = new ArrayList<>();
    for (int end = length; end > 0; end = starts[end]) {
      words.add(typed.substring(starts[end], end));
    }
    Collections.reverse(words);
    return words.size() > 2 ? String.join(" ", words) : null;
  }

  /**
   * Returns the split of a word of the user's own text from a number that follows it, as in
   * drill20v.
   */
  List<Reading> beforeNumber(String typed) {
    int cut = 0;
    while (cut < typed.length() && Character.isLetter(typed.charAt(cut))) {
      cut++;
    }
    boolean parted =
        cut >= SHORTEST_PART
            && cut < typed.length()
            && chances.word(typed.substring(0, cut)).ownRarity > 0;
    return parted
        ? List.of(maker.of(typed, typed.substring(0, cut) + " " + typed.substring(cut), 1, false))
        : List.of();
  }

  /**
   * Adds the readings of two words, one of them unknown, whose space is in the wrong place, or is
   * stray in a word that is also misspelled.
   */
  void addMended(String left, String right, List<Reading> found) {
    String typed = left + " " + right;
    String letters = left + right;
    for (int cut = 1; cut < letters.length(); cut++) {
      if (cut != left.length()
          && isPart(letters.substring(0, cut), false)
          && isPart(letters.substring(cut), false)) {
        found.add(
            maker.of(typed, letters.substring(0, cut) + " " + letters.substring(cut), 2, false));
      }
    }
    for (String word : oneEditFrom(letters)) {
      // Dropping one of the two is no way to join them.
      if (!word.equals(left) && !word.equals(right) && !word.equals(letters)) {
        found.add(maker.of(typed, word, 2, false));
      }
    }
  }
}

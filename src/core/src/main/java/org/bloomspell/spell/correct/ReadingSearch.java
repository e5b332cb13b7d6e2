package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.spell.correct.Readings.Capitals;
import org.bloomspell.suggest.Candidate;
import org.bloomspell.suggest.Effort;
import org.bloomspell.suggest.OffensiveWords;
import org.bloomspell.suggest.Suggester;
import org.jspecify.annotations.Nullable;

/** Collects the readings of some letters. */
final class ReadingSearch {
  private static final int SHORTEST_PART = 4;

  /** Context can lift a reading that is this far behind the best, in nats, and among so many. */
  private static final double WITHIN_REACH = 13;

  private static final int MOST = 16;

  private static final double LOST_SPACE = 5.5;
  private static final double STRAY_SPACE = 8;

  /** Whoever has left out one space is likely to leave out the next. */
  private static final double NEXT_LOST_SPACE = 3.5;

  /** A longer run of letters is mostly text that has lost all of its spaces. */
  private static final int LONGEST_USUAL_WORD = 30;

  private static final double NO_SPACES_AT_ALL = 0.5;

  /**
   * The cheapest rules, such as for accents, would turn too many right words into commoner ones.
   */
  private static final double LEAST_FOR_A_KNOWN_WORD = 9;

  /**
   * People mostly confuse real words that differ only in vowels, an apostrophe or a doubled letter.
   */
  private static final double A_SOUND_ALIKE = 7;

  /** People leave an apostrophe out, but seldom hit a letter in its place. */
  private static final double AN_APOSTROPHE_FOR_A_LETTER = 4;

  private static final double LEAST_EDIT = 3.5;

  /** Edits that cost more than this are two errors. */
  private static final double ONE_ERROR = 11;

  private static final double WRONG_CASE = 3;
  private static final double UNKNOWN_CAPITAL = 0.3;
  private static final double UNKNOWN_IN_LOWER_CASE = 0.5;

  /** A word list lacks names far more often than other words. */
  private static final double UNLISTED_NAME = -2;

  /** A split that leaves an unknown word explains little. */
  private static final double UNKNOWN_PIECE = 2;

  private final WordChances chances;
  private final OffensiveWords barred;
  private final String typed;
  private final String lower;
  private final Capitals capitals;
  private final int tokens;
  private final List<Reading> found = new ArrayList<>();

  ReadingSearch(
      WordChances chances, OffensiveWords barred, String typed, Capitals capitals, int tokens) {
    this.chances = chances;
    this.barred = barred;
    this.typed = typed;
    this.lower = chances.rules.lower(typed);
    this.capitals = capitals;
    this.tokens = tokens;
  }

  List<Reading> alone() {
    Word itself = chances.word(lower);
    add(0, 0, itself);
    if (!itself.isKnown() && chances.unknown().letters.isForeign(lower)) {
      return found;
    }
    if (lower.length() <= Readings.LONGEST_WORD && !hasInnerCapital()) {
      neighbours(lower, itself.isKnown() ? Effort.SLIP : Effort.LINE)
          .forEach(
              (word, cost) ->
                  add(
                      cost > ONE_ERROR ? 2 : 1,
                      !itself.isKnown()
                          ? Math.max(cost, LEAST_EDIT)
                          : lower.length() > 2 && consonants(word).equals(consonants(lower))
                              ? A_SOUND_ALIKE
                              : Math.max(cost, LEAST_FOR_A_KNOWN_WORD),
                      chances.word(word)));
    }
    if (lower.length() == typed.length()) {
      addSplits(LOST_SPACE, 1, -1, !itself.isKnown());
      if (!itself.isKnown()) {
        addSegments();
      }
    }
    return likeliest(1, Double.NEGATIVE_INFINITY);
  }

  List<Reading> joined(int space, boolean suspect, double best) {
    add(1, STRAY_SPACE + (hasInnerCapital() ? 2 * WRONG_CASE : 0), chances.word(lower));
    if (suspect && lower.length() == typed.length()) {
      addSplits(STRAY_SPACE + NEXT_LOST_SPACE, 1, space, false);
      if (!hasInnerCapital()) {
        neighbours(lower, null)
            .forEach(
                (word, cost) -> {
                  if (word.length() >= lower.length() - 1 && word.indexOf(' ') < 0) {
                    add(2, STRAY_SPACE + cost, chances.word(word));
                  }
                });
      }
    }
    return likeliest(0, best);
  }

  /** Such a word is a name or a code, or two words that have lost their space. */
  private boolean hasInnerCapital() {
    return !lower.regionMatches(1, typed, 1, typed.length() - 1)
        && !chances.rules.upper(typed).equals(typed);
  }

  private static String consonants(String word) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      if ("aeiou'".indexOf(c) < 0 && (at == 0 || c != word.charAt(at - 1))) {
        kept.append(c);
      }
    }
    return kept.toString();
  }

  /**
   * Returns the cost of the edits to each word nearby. Without an effort, those are single edits.
   */
  private Map<String, Double> neighbours(String text, @Nullable Effort effort) {
    Map<String, Double> costs = new LinkedHashMap<>();
    for (WordChances.Source source : chances.sources) {
      List<Candidate> words =
          source.graph == null ? new ArrayList<>() : source.graph.neighbours(text, effort);
      if (!source.whole && effort == Effort.LINE) {
        for (Candidate derived : source.dictionary.derivedCandidates(typed)) {
          words.add(new Candidate(derived.word(), 0, derived.edits() + Suggester.A_WORD_IS_WRONG));
        }
      }
      for (Candidate word : words) {
        String meant = chances.rules.lower(word.word());
        boolean forALetter =
            meant.indexOf('\'') >= 0 && text.indexOf('\'') < 0 && meant.length() <= text.length();
        costs.merge(
            meant, word.edits() / 100.0 + (forALetter ? AN_APOSTROPHE_FOR_A_LETTER : 0), Math::min);
      }
    }
    costs.remove(text);
    return costs;
  }

  /** Adds each split into two words. If it is suspect, one of them may be unknown or misspelled. */
  private void addSplits(double cost, int errors, int except, boolean suspect) {
    for (int cut = 1; cut < lower.length() && lower.length() <= Readings.LONGEST_WORD; cut++) {
      String left = lower.substring(0, cut);
      String right = lower.substring(cut);
      if (cut == except || left.endsWith("'") || right.startsWith("'")) {
        continue;
      }
      boolean leftKnown = chances.isWord(left, suspect);
      boolean rightKnown = (leftKnown || suspect) && chances.isWord(right, suspect);
      int[] ends = {cut, lower.length()};
      if (leftKnown && rightKnown) {
        add(errors, cost, ends, chances.word(left), chances.word(right));
      } else if (suspect && (leftKnown || rightKnown) && (leftKnown ? right : left).length() > 2) {
        Word known = chances.word(leftKnown ? left : right);
        String rest = leftKnown ? right : left;
        Map<String, Double> others = neighbours(rest, null);
        if (chances.unknown().makesCompounds() && Math.min(cut, right.length()) >= SHORTEST_PART) {
          others.forEach(
              (word, edits) -> addCompound(leftKnown ? left + word : word + right, edits));
        }
        others.put(rest, UNKNOWN_PIECE);
        others.forEach(
            (word, edits) ->
                add(
                    word.equals(rest) ? 1 : 2,
                    cost + edits,
                    ends,
                    leftKnown ? known : chances.word(word),
                    leftKnown ? chances.word(word) : known));
      }
    }
  }

  /** A compound that is not listed is read as one word, with a typo in one of its parts. */
  private void addCompound(String compound, double edits) {
    for (Reading reading : found) {
      if (reading.words[0].text.equals(compound)) {
        return;
      }
    }
    add(1, edits, chances.word(compound));
  }

  /**
   * Adds the likeliest way to read it as three or more known words, in time that grows with its
   * length.
   */
  private void addSegments() {
    int length = lower.length();
    double aSpace = length > LONGEST_USUAL_WORD ? NO_SPACES_AT_ALL : NEXT_LOST_SPACE;
    double[] best = new double[length + 1];
    int[] starts = new int[length + 1];
    Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
    for (int start = 0; start < length; start++) {
      for (int end = start + 1;
          best[start] > Double.NEGATIVE_INFINITY
              && end <= Math.min(length, start + Readings.LONGEST_WORD);
          end++) {
        String piece = lower.substring(start, end);
        double score =
            chances.isWord(piece, false)
                ? best[start] + chances.word(piece).alone - aSpace
                : Double.NEGATIVE_INFINITY;
        if (score > best[end]) {
          best[end] = score;
          starts[end] = start;
        }
      }
    }
    int count = 0;
    for (int end = length; end > 0; end = starts[end]) {
      count++;
    }
    if (count > 2) {
      Word[] words = new Word[count];
      int[] ends = new int[count];
      for (int end = length, at = count - 1; end > 0; end = starts[end], at--) {
        words[at] = chances.word(lower.substring(starts[end], end));
        ends[at] = end;
      }
      add(1, LOST_SPACE + aSpace * (count - 2), ends, words);
    }
  }

  private void add(int errors, double cost, Word word) {
    add(errors, cost, new int[] {typed.length()}, word);
  }

  private void add(int errors, double cost, int[] ends, Word... words) {
    double sum = cost;
    for (int i = 0; i < words.length; i++) {
      sum += caseCost(words[i], i == 0 ? 0 : ends[i - 1]);
    }
    found.add(new Reading(tokens, words, ends, errors, sum));
  }

  private double caseCost(Word word, int at) {
    if (capitals == Capitals.SILENT || (at == 0 && capitals == Capitals.OPENING)) {
      return 0;
    }
    boolean capital = Character.isUpperCase(typed.charAt(at));
    if (!word.isKnown()) {
      return capital
          ? (chances.isFromText() ? UNKNOWN_CAPITAL : UNLISTED_NAME)
          : UNKNOWN_IN_LOWER_CASE;
    }
    return (word.cases & (capital ? Word.CAPITALISED : Word.IN_LOWER_CASE)) != 0 ? 0 : WRONG_CASE;
  }

  /** Keeps so many of the first, and those others that are in reach and may be offered. */
  private List<Reading> likeliest(int kept, double rival) {
    List<Reading> others = found.subList(kept, found.size());
    others.sort((a, b) -> Double.compare(b.alone, a.alone));
    List<Reading> chosen = new ArrayList<>(found.subList(0, kept));
    double best = kept == 0 ? rival : found.get(0).alone;
    for (Reading reading : others) {
      if (chosen.size() == MOST || reading.alone < best - WITHIN_REACH) {
        break;
      }
      boolean allowed = true;
      for (Word word : reading.words) {
        allowed &= !barred.covers(word.text);
      }
      if (allowed) {
        chosen.add(reading);
        best = Math.max(best, reading.alone);
      }
    }
    return chosen;
  }
}

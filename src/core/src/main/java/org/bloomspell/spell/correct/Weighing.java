package org.bloomspell.spell.correct;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.bloomspell.failure.Cancelled;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the readings of each word of a line, from left to right. The words to its left are those
 * that were chosen, and those to its right are first guesses.
 */
final class Weighing {
  /** An error makes others likelier within this many tokens on each side. */
  private static final int NEAR = 15;

  private static final int GUESSED_AMONG = 4;

  /** What each word's readings are worth. The first reading is the word as typed. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Choice(int token, List<Reading> readings, double[] chances) {
    int best() {
      return Scorer.best(chances);
    }
  }

  private final Line line;
  private final Readings readings;
  private final Scorer scorer;
  private final boolean edited;
  private final TextCounts counts;

  /** For each token, the readings that join it with those after it. */
  private final List<List<Reading>> joins = new ArrayList<>();

  /** For each token, the likeliest reading by the noisy channel alone, if that is a change. */
  private final @Nullable Reading[] guesses;

  /**
   * For each token, how many before it are guessed to be misspelled, to be spaced wrongly, and to
   * be new.
   */
  private final int[][] guessed;

  private @Nullable Word twoBefore;
  private Word before;

  /**
   * Makes the first guesses.
   *
   * @param edited whether the text has been proofread, so that only wrong real words are sought
   */
  Weighing(Line line, Readings readings, Scorer scorer, boolean edited) {
    this.line = line;
    this.readings = readings;
    this.scorer = scorer;
    this.edited = edited;
    int size = line.words.length;
    counts = edited ? new TextCounts(line.words) : TextCounts.NONE;
    guesses = new Reading[size];
    guessed = new int[3][size + 1];
    before = readings.chances.start;
    for (int token = 0; token < size; token++) {
      joins.add(edited ? List.of() : readings.joins(line, token));
    }
    for (int token = 0; token < size; ) {
      Typed typed = line.typed[token];
      Reading guess = typed == null || edited ? null : guess(token, typed);
      guesses[token] = guess;
      for (int end = token + (guess == null ? 1 : guess.tokens), first = token;
          token < end;
          token++) {
        guessed[0][token + 1] =
            guessed[0][token] + (token == first && guess != null && !guess.respaces() ? 1 : 0);
        guessed[1][token + 1] =
            guessed[1][token] + (token == first && guess != null && guess.respaces() ? 1 : 0);
        guessed[2][token + 1] =
            guessed[2][token] + (guess == null && typed != null && !typed.word.isKnown() ? 1 : 0);
      }
      pass(guess == null ? new Word[] {line.words[token - 1]} : guess.words);
    }
    twoBefore = null;
    before = readings.chances.start;
  }

  private @Nullable Reading guess(int token, Typed typed) {
    boolean named = typed.has(Feature.CAPITALISED) && !line.tokens.get(token).opens();
    List<Reading> own =
        typed.word.isKnown() || typed.isRare() || named ? List.of() : readings.of(typed);
    Reading best = null;
    double most = 0;
    for (List<Reading> some : List.of(own, joins.get(token))) {
      for (Reading reading : some.subList(0, Math.min(some.size(), GUESSED_AMONG))) {
        Neighbours around = around(token + reading.tokens);
        double odds =
            reading.roughly(new Fit(readings.chances, around, reading.words).total())
                - asTyped(token, reading.tokens, around);
        best = odds > most ? reading : best;
        most = Math.max(most, odds);
      }
    }
    return best;
  }

  /**
   * Returns the rough log chance that some tokens are right, or that the later ones have slips of
   * their own.
   */
  private double asTyped(int token, int tokens, Neighbours around) {
    Word[] words = new Word[tokens];
    double sum = 0;
    for (int i = 0; i < tokens; i++) {
      Typed typed = requireNonNull(line.typed[token + i]);
      Reading reading = typed.itself;
      if (tokens > 1 && !typed.word.isKnown() && !readings.of(typed).isEmpty()) {
        Reading other = readings.of(typed).get(0);
        reading = other.roughly(0) > reading.roughly(0) ? other : reading;
      }
      words[i] = tokens == 1 ? line.words[token] : reading.words[0];
      sum += reading.roughly(0);
    }
    return sum + Reading.TRUST_IN_WORDS * new Fit(readings.chances, around, words).total();
  }

  private void pass(Word[] words) {
    for (Word word : words) {
      twoBefore = before;
      before = word;
    }
  }

  /** Returns the words that have been passed, and those from a token on. */
  private Neighbours around(int next) {
    if (next == line.words.length) {
      // A model of queries knows how they end. Other text may go on in the next line.
      return new Neighbours(
          twoBefore,
          before,
          readings.shared[Feature.HAS_OWN_MODEL.index()] > 0 ? readings.chances.end : null,
          null);
    }
    Reading guess = guesses[next];
    int further = next + (guess == null ? 1 : guess.tokens);
    return new Neighbours(
        twoBefore,
        before,
        firstWordAt(next),
        guess != null && guess.words.length > 1 ? guess.words[1] : firstWordAt(further));
  }

  private @Nullable Word firstWordAt(int token) {
    Reading guess = token < guesses.length ? guesses[token] : null;
    return guess != null ? guess.words[0] : token < guesses.length ? line.words[token] : null;
  }

  /**
   * Returns the choices for the tokens that have any, in order. Those that a chosen join covers
   * have none.
   */
  List<Choice> choices(IntPredicate wanted) {
    List<Choice> choices = new ArrayList<>();
    for (int token = 0; token < line.words.length; ) {
      Cancelled.ifInterrupted();
      Choice choice = wanted.test(line.tokens.get(token).start()) ? weigh(token) : null;
      if (choice != null
          && choice.best() > 0
          && line.words[token].isKnown()
          && !scorer.isWatched()) {
        choice = unlessNextIsWrong(choice);
      }
      int best = choice == null ? 0 : scorer.isWatched() ? scorer.lastTaught() : choice.best();
      Reading chosen = choice == null || best == 0 ? null : choice.readings().get(best);
      if (choice != null) {
        choices.add(choice);
      }
      pass(chosen == null ? new Word[] {line.words[token]} : chosen.words);
      token += chosen == null ? 1 : chosen.tokens;
    }
    return choices;
  }

  /**
   * One wrong word makes its neighbour look wrong too, so the likelier of the two is corrected
   * first.
   */
  private @Nullable Choice unlessNextIsWrong(Choice choice) {
    int next = choice.token() + 1;
    if (next == line.words.length || choice.readings().get(choice.best()).tokens > 1) {
      return choice;
    }
    Word first = twoBefore;
    Word second = before;
    pass(new Word[] {line.words[choice.token()]});
    Choice rival = weigh(next);
    twoBefore = first;
    before = second;
    if (rival == null || rival.best() == 0 || rival.chances()[0] >= choice.chances()[0]) {
      return choice;
    }
    guesses[next] = rival.readings().get(rival.best());
    return weigh(choice.token());
  }

  private @Nullable Choice weigh(int token) {
    Typed typed = line.typed[token];
    if (typed == null || (edited && !typed.word.isKnown())) {
      return null;
    }
    Neighbours around = around(token + 1);
    Fit own = new Fit(readings.chances, around, new Word[] {line.words[token]});
    double[] features = placeOf(token, typed, around, own);
    if (typed.word.isKnown() && !scorer.isWorthSearching(features)) {
      return null;
    }
    List<Reading> all = new ArrayList<>(List.of(typed.itself));
    for (List<Reading> some : List.of(readings.of(typed), joins.get(token))) {
      for (Reading reading : some) {
        if (!edited || !reading.respaces()) {
          all.add(reading);
        }
      }
    }
    Fit[] fits = new Fit[all.size()];
    double[] odds = new double[fits.length];
    fits[0] = own;
    for (int i = 1; i < fits.length; i++) {
      Reading reading = all.get(i);
      Neighbours beside = reading.tokens == 1 ? around : around(token + reading.tokens);
      fits[i] = new Fit(readings.chances, beside, reading.words);
      odds[i] =
          reading.roughly(fits[i].total())
              - (reading.tokens == 1
                  ? typed.itself.roughly(own.total())
                  : asTyped(token, reading.tokens, beside));
    }
    Scorer.Place place = new Scorer.Place(features, null, around, counts, line, token);
    return all.size() == 1
        ? null
        : new Choice(token, all, Scorer.chances(scorer.scores(place, all, fits, odds)));
  }

  private double[] placeOf(int token, Typed typed, Neighbours around, Fit own) {
    double[] features = typed.features.clone();
    line.describe(token, features);
    int from = Math.max(0, token - NEAR);
    int to = Math.min(line.words.length, token + 1 + NEAR);
    Feature.EDITED_TEXT.set(features, edited);
    Feature.LOG_WORDS_NEAR.set(features, Math.log(to - from));
    Feature.ERRORS_NEAR.set(features, othersNear(guessed[0], from, token, to));
    Feature.SPACING_ERRORS_NEAR.set(features, othersNear(guessed[1], from, token, to));
    Feature.NEW_WORDS_NEAR.set(features, othersNear(guessed[2], from, token, to));
    Feature.MAY_JOIN.set(features, !joins.get(token).isEmpty());
    Feature.FIT_LEFT.set(features, own.left);
    Feature.FIT_RIGHT.set(features, own.right);
    Feature.PAIR_LEFT.set(features, own.pairLeft);
    Feature.PAIR_RIGHT.set(features, own.pairRight);
    Feature.USES_IN_TEXT.set(features, counts.favour(line.words[token], 1));
    Feature.PAIRS_IN_TEXT.set(features, counts.pairs(around, line.words[token], 1));
    return features;
  }

  private static double othersNear(int[] before, int from, int token, int to) {
    int others = before[to] - before[token + 1] + before[token] - before[from];
    return others == 0 ? 0 : Math.log(1 + others);
  }
}

package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Weighs all the ways to read some tokens, and finds the chance of each reading. A beam keeps the
 * likeliest pairs of last words after each token. One error makes others likelier, so the paths are
 * weighed for a careful writer, a usual one and a hasty one.
 */
final class LineSearch {
  private static final int BEAM = 8;
  private static final double BEAM_WIDTH = 12;

  /** The word model is surer than it has reason to be, so it counts for less than the edits. */
  static final double TRUST_IN_WORDS = 0.82;

  /** The share of wrong words for each writer, and the share of lines that are theirs. */
  private static final double[] ERROR_RATES = {0.01, 0.06, 0.2};

  private static final double[] WRITERS = {0.5, 0.3, 0.2};
  private static final double USUAL_RATE = ERROR_RATES[1];

  /** The last two words of some paths. */
  private static final class State {
    final @Nullable Word first;
    final Word second;
    double forward = Double.NEGATIVE_INFINITY;
    double backward;
    boolean kept;

    State(@Nullable Word first, Word second) {
      this.first = first;
      this.second = second;
    }
  }

  /** A reading between two states. */
  private static final class Step {
    final State from;
    final State to;
    final int token;
    final int choice;
    final int errors;
    final double score;

    Step(State from, State to, int token, int choice, int errors, double score) {
      this.from = from;
      this.to = to;
      this.token = token;
      this.choice = choice;
      this.errors = errors;
      this.score = score;
    }
  }

  private final WordChances chances;
  private final List<List<State>> states = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();

  private LineSearch(WordChances chances) {
    this.chances = chances;
  }

  /** Takes the readings that start at each token, and returns the chance of each. */
  static double[][] weigh(WordChances chances, List<List<Reading>> readings) {
    LineSearch search = new LineSearch(chances);
    search.extend(readings);
    double[] totals = new double[WRITERS.length];
    double[][] logs = new double[WRITERS.length][];
    double all = Double.NEGATIVE_INFINITY;
    for (int writer = 0; writer < WRITERS.length; writer++) {
      logs[writer] = new double[search.steps.size()];
      totals[writer] =
          Math.log(WRITERS[writer]) + readings.size() * Math.log(1 - ERROR_RATES[writer]);
      double odds = ERROR_RATES[writer] / (1 - ERROR_RATES[writer]);
      all =
          WordChances.add(
              all, totals[writer] + search.sum(Math.log(odds / USUAL_RATE), logs[writer]));
    }
    double[][] result = new double[readings.size()][];
    for (int token = 0; token < result.length; token++) {
      result[token] = new double[readings.get(token).size()];
    }
    for (int writer = 0; writer < WRITERS.length; writer++) {
      for (int at = 0; at < search.steps.size(); at++) {
        Step step = search.steps.get(at);
        result[step.token][step.choice] += Math.exp(totals[writer] + logs[writer][at] - all);
      }
    }
    return result;
  }

  private void extend(List<List<Reading>> readings) {
    for (int token = 0; token <= readings.size(); token++) {
      states.add(new ArrayList<>());
    }
    stateFor(0, null, chances.start).forward = 0;
    for (int token = 0; token <= readings.size(); token++) {
      List<State> here = states.get(token);
      here.sort((a, b) -> Double.compare(b.forward, a.forward));
      for (int rank = 0; rank < here.size(); rank++) {
        State state = here.get(rank);
        state.kept =
            token == readings.size()
                || (rank < BEAM && state.forward > here.get(0).forward - BEAM_WIDTH);
        for (int choice = 0;
            state.kept && token < readings.size() && choice < readings.get(token).size();
            choice++) {
          follow(state, token, choice, readings.get(token).get(choice));
        }
      }
    }
    steps.removeIf(step -> !step.to.kept);
  }

  @SuppressWarnings("ReferenceEquality") // There is one object for the pause.
  private void follow(State from, int token, int choice, Reading reading) {
    Word first = from.first;
    Word second = from.second;
    double score = -reading.cost;
    for (Word word : reading.words) {
      score += TRUST_IN_WORDS * chances.logChance(first, second, word);
      first = second;
      second = word == chances.end ? chances.start : word;
    }
    State to = stateFor(token + reading.tokens, first, second);
    to.forward = WordChances.add(to.forward, from.forward + score);
    steps.add(new Step(from, to, token, choice, reading.errors, score));
  }

  private State stateFor(int token, @Nullable Word first, Word second) {
    for (State state : states.get(token)) {
      if (state.second.text.equals(second.text)
          && (first == null || state.first == null || state.first.text.equals(first.text))) {
        return state;
      }
    }
    State state = new State(first, second);
    states.get(token).add(state);
    return state;
  }

  /**
   * Finds the log weight of the paths through each step, given what an error adds. Returns that of
   * all paths.
   */
  private double sum(double anError, double[] through) {
    for (int token = 0; token < states.size(); token++) {
      for (State state : states.get(token)) {
        state.forward = token == 0 ? 0 : Double.NEGATIVE_INFINITY;
        state.backward = token == states.size() - 1 ? 0 : Double.NEGATIVE_INFINITY;
      }
    }
    for (Step step : steps) {
      step.to.forward =
          WordChances.add(step.to.forward, step.from.forward + step.score + anError * step.errors);
    }
    for (int at = steps.size() - 1; at >= 0; at--) {
      Step step = steps.get(at);
      double rest = step.score + anError * step.errors + step.to.backward;
      step.from.backward = WordChances.add(step.from.backward, rest);
      through[at] = step.from.forward + rest;
    }
    return states.get(0).get(0).backward;
  }
}

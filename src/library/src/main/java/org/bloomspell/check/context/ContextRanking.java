package org.bloomspell.check.context;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.context.ContextModel;
import org.bloomspell.suggest.Candidate;
import org.jspecify.annotations.Nullable;

/** A word's corrections, ready to be ranked in each place where the word stands. Thread-safe. */
public final class ContextRanking {
  /** The context can lift a correction from about this far down the list. */
  public static final int CANDIDATES = 20;

  /** What each nat of fit takes off a cost. */
  private static final int A_NAT_OF_FIT = 130;

  /** A correction so far behind the best keeps its place, since context would hardly lift it. */
  private static final int OUT_OF_REACH = 1000;

  /** Triples add less than pairs, so they are looked up only for those that pairs leave close. */
  private static final int OUT_OF_TRIPLES_REACH = 500;

  private final List<Candidate> candidates;

  /** How many of the first corrections are in reach. */
  private final int near;

  /** Those corrections, looked up for the first context. */
  private volatile WordContext.Phrase @Nullable [] lookedUp;

  /** Takes corrections, the cheapest first. */
  public ContextRanking(List<Candidate> candidates) {
    this.candidates = candidates;
    int inReach = 0;
    for (Candidate each : candidates) {
      inReach += each.cost() <= candidates.get(0).cost() + OUT_OF_REACH ? 1 : 0;
    }
    near = inReach;
  }

  private WordContext.Phrase[] phrases(ContextModel model) {
    WordContext.Phrase[] phrases = lookedUp;
    if (phrases == null) {
      phrases = new WordContext.Phrase[near];
      for (int i = 0; i < near; i++) {
        phrases[i] = WordContext.Phrase.of(model, candidates.get(i).word());
      }
      lookedUp = phrases;
    }
    return phrases;
  }

  /** Returns the best corrections in a context, if there is one, with their costs there. */
  public List<Candidate> best(@Nullable WordContext context, int limit) {
    int shown = Math.min(limit, candidates.size());
    if (near < 2 || context == null || context.isEmpty()) {
      return candidates.subList(0, shown);
    }
    List<Candidate> best = new ArrayList<>(candidates.subList(0, shown));
    int[] scores = costsIn(context);
    for (int rank = 0; rank < Math.min(shown, near); rank++) {
      int next = indexOfLeast(scores);
      best.set(rank, candidates.get(next).plus(scores[next] - candidates.get(next).cost()));
      scores[next] = Integer.MAX_VALUE;
    }
    return best;
  }

  private int[] costsIn(WordContext context) {
    WordContext.Phrase[] phrases = phrases(context.model());
    int[] scores = new int[near];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = candidates.get(i).cost() - (int) (A_NAT_OF_FIT * context.fitOfPairs(phrases[i]));
    }
    int reach = scores[indexOfLeast(scores)] + OUT_OF_TRIPLES_REACH;
    for (int i = 0; i < scores.length; i++) {
      scores[i] -= scores[i] > reach ? 0 : (int) (A_NAT_OF_FIT * context.fitOfTriples(phrases[i]));
    }
    return scores;
  }

  private static int indexOfLeast(int[] scores) {
    int least = 0;
    for (int i = 1; i < scores.length; i++) {
      least = scores[i] < scores[least] ? i : least;
    }
    return least;
  }
}

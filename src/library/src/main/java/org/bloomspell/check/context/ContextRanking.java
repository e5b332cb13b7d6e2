package org.bloomspell.check.context;

import java.util.Arrays;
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

  private final String[] words;
  private final int[] costs;

  /** How many of the first corrections are in reach. */
  private final int near;

  /** Those corrections, looked up for the first context. */
  private volatile WordContext.Phrase @Nullable [] lookedUp;

  /** Takes corrections, the cheapest first. */
  public ContextRanking(List<Candidate> candidates) {
    words = new String[candidates.size()];
    costs = new int[words.length];
    int inReach = 0;
    for (int i = 0; i < words.length; i++) {
      words[i] = candidates.get(i).word();
      costs[i] = candidates.get(i).cost();
      inReach += costs[i] <= costs[0] + OUT_OF_REACH ? 1 : 0;
    }
    near = inReach;
  }

  private WordContext.Phrase[] phrases(ContextModel model) {
    WordContext.Phrase[] phrases = lookedUp;
    if (phrases == null) {
      phrases = new WordContext.Phrase[near];
      for (int i = 0; i < near; i++) {
        phrases[i] = WordContext.Phrase.of(model, words[i]);
      }
      lookedUp = phrases;
    }
    return phrases;
  }

  /** Returns the best corrections in a context, if there is one, the best first. */
  public List<String> best(@Nullable WordContext context, int limit) {
    String[] best = Arrays.copyOf(words, Math.min(limit, words.length));
    if (near > 1 && context != null && !context.isEmpty()) {
      int[] scores = costsIn(context);
      for (int rank = 0; rank < Math.min(best.length, scores.length); rank++) {
        int next = indexOfLeast(scores);
        best[rank] = words[next];
        scores[next] = Integer.MAX_VALUE;
      }
    }
    return List.of(best);
  }

  private int[] costsIn(WordContext context) {
    WordContext.Phrase[] phrases = phrases(context.model());
    int[] scores = new int[near];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = costs[i] - (int) (A_NAT_OF_FIT * context.fitOfPairs(phrases[i]));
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

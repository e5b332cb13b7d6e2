package org.bloomspell.suggest;

import java.util.Arrays;
import java.util.List;

/** A word's corrections, ready to be ranked in each place where the word stands. Immutable. */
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

  /** Those of the first corrections, which are in reach. */
  private final WordContext.Phrase[] phrases;

  /** Takes corrections, the cheapest first. Only English ones change their order. */
  public ContextRanking(List<Candidate> candidates, boolean english) {
    words = new String[candidates.size()];
    costs = new int[words.length];
    int near = 0;
    for (int i = 0; i < words.length; i++) {
      words[i] = candidates.get(i).word();
      costs[i] = candidates.get(i).cost();
      near += english && costs[i] <= costs[0] + OUT_OF_REACH ? 1 : 0;
    }
    phrases = new WordContext.Phrase[near > 1 ? near : 0];
    for (int i = 0; i < phrases.length; i++) {
      phrases[i] = WordContext.Phrase.of(words[i]);
    }
  }

  /** Returns the best corrections of a range of text, the best first. */
  public List<String> best(char[] text, int start, int end, int limit) {
    String[] best = Arrays.copyOf(words, Math.min(limit, words.length));
    WordContext context = phrases.length == 0 ? null : new WordContext(text, start, end);
    if (context != null && !context.isEmpty()) {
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
    int[] scores = new int[phrases.length];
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

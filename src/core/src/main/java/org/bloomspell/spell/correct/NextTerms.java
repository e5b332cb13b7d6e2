package org.bloomspell.spell.correct;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.Followers;

/**
 * Finds and scores the likeliest next terms in a model that lists them, and reads only those that
 * match.
 */
public final class NextTerms {
  /** What the score weighs, in nats. CompletionWeights in src/benchmark fits the weights. */
  public enum Clue {
    /** The share of the term, or of its singular if that is commoner. */
    FREQUENCY(0.78),
    /** How much rarer than its singular it is. Shoppers use more plurals than a catalogue does. */
    RARER_THAN_SINGULAR(-0.28),
    UNLISTED_PLURAL(-0.65),
    AFTER_THE_LAST_TERM(0.63),
    IN_COMPANY(0.58),
    /** The share of its uses that end an entry. */
    ENDS_ENTRIES(0.29),
    /** A catalogue joins words with hyphens more often than its customers do. */
    HYPHENATED(-1.66);

    private final double weight;

    Clue(double weight) {
      this.weight = weight;
    }
  }

  /** This many of the earlier terms count as company. */
  private static final int COMPANY = 3;

  /** How much a pair's share counts, against the share of its second term alone. */
  private static final double PAIR_AGAINST_ALONE = 0.3;

  /** A line goes on by itself while one term follows in this share of cases. */
  private static final double USUAL = 0.6;

  private static final int MOST_FURTHER = 4;
  private static final Clue[] CLUES = Clue.values();

  private final ContextModel model;
  private final Followers all;

  /** The terms before, the last first. Each is −1 if the model lacks it. */
  private final int[] earlier;

  /** Takes a model that lists its terms, and the terms so far in lower case, the last first. */
  public NextTerms(ContextModel model, List<String> before) {
    this.model = model;
    all = requireNonNull(model.followers());
    earlier = new int[Math.max(1, Math.min(COMPANY, before.size()))];
    for (int i = 0; i < Math.min(COMPANY, before.size()); i++) {
      earlier[i] = singularOf(before.get(i), all.find(before.get(i)));
    }
  }

  /** In a catalogue, a plural stands for its singular if that is commoner. */
  private int singularOf(String text, int term) {
    if (!all.isCatalogue() || text.length() <= 2 || !text.endsWith("s")) {
      return term;
    }
    int singular = all.find(text.substring(0, text.length() - 1));
    singular =
        singular < 0 && text.endsWith("es")
            ? all.find(text.substring(0, text.length() - 2))
            : singular;
    return singular > 0 && (term < 0 || all.share(singular) > all.share(term)) ? singular : term;
  }

  /**
   * Returns the terms that start with a prefix and are among the {@code limit} commonest, either
   * overall or after the last term. With an empty prefix, only the latter.
   */
  public List<String> startingWith(String keys, int limit) {
    int from = Math.max(Followers.EDGE + 1, all.firstFrom(keys));
    int to = all.firstFrom(keys + Character.MAX_VALUE);
    int last = earlier[0];
    List<String> terms = new ArrayList<>();
    if (last >= 0) {
      for (int pair :
          greatest(all.firstPair(last, from), all.firstPair(last, to), all.pairCounts(), limit)) {
        terms.add(all.term(all.follower(pair)));
      }
    }
    for (int term : greatest(from, keys.isEmpty() ? from : to, all.counts(), limit)) {
      // People do not repeat a word of a query.
      if (term != last && !terms.contains(all.term(term))) {
        terms.add(all.term(term));
      }
    }
    return terms;
  }

  /** Returns the indexes of the {@code limit} greatest numbers in a range, the greatest first. */
  private static int[] greatest(int from, int to, float[] numbers, int limit) {
    int[] best = new int[Math.max(0, Math.min(limit, to - from))];
    for (int each = from; each < to && limit > 0; each++) {
      int place = Math.min(each - from, best.length);
      for (; place > 0 && numbers[best[place - 1]] < numbers[each]; place--) {
        if (place < best.length) {
          best[place] = best[place - 1];
        }
      }
      if (place < best.length) {
        best[place] = each;
      }
    }
    return best;
  }

  /** Returns the log chance, less a constant, of a listed term or of its plural. */
  double score(String text) {
    double[] clues = clues(text);
    double score = 0;
    for (int i = 0; i < clues.length; i++) {
      score += CLUES[i].weight * clues[i];
    }
    return score;
  }

  /** Returns the value of each {@link Clue}, in their order. */
  public double[] clues(String text) {
    int term = all.find(text);
    int base = singularOf(text, term);
    double share = all.share(base);
    double after =
        earlier[0] < 0
            ? 0
            : all.shareAfter(earlier[0], base)
                + (term == base || term < 0 ? 0 : all.shareAfter(earlier[0], term));
    double company = 0;

    for (int other : earlier) {
      company += other > Followers.EDGE ? model.company(all.hash(other), all.hash(base)) : 0;
    }
    return new double[] {
      Math.log(share),
      term == base ? 0 : Math.log(share / (term < 0 ? all.shareOfOne() / 2 : all.share(term))),
      term < 0 ? 1 : 0,
      after == 0 ? 0 : Math.log(1 + PAIR_AGAINST_ALONE * after / share),
      company,
      all.isCatalogue()
          ? Math.log(
              (all.shareAfter(base, Followers.EDGE) * share + all.shareOfOne() / 5)
                  / (share + 4 * all.shareOfOne()))
          : 0,
      all.isCatalogue() && text.indexOf('-') > 1 ? 1 : 0
    };
  }

  /** Returns the terms with which people usually go on after one. */
  static List<Integer> further(Followers all, int term) {
    List<Integer> further = new ArrayList<>();
    List<Integer> used = new ArrayList<>(List.of(term, Followers.EDGE));
    for (int at = term; at >= 0 && further.size() < MOST_FURTHER; ) {
      int from = at;
      at = -1;
      for (int pair = all.firstPair(from, 0), end = all.firstPair(from, all.size());
          pair < end;
          pair++) {
        if (all.shareOfPair(from, pair) >= USUAL && !used.contains(all.follower(pair))) {
          at = all.follower(pair);
          used.add(at);
          further.add(at);
        }
      }
    }
    return further;
  }
}

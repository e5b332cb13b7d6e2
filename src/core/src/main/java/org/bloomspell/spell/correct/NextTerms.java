package org.bloomspell.spell.correct;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.bloomspell.context.Followers;

/** Finds the likeliest next terms in a model that lists them, and reads only those that match. */
final class NextTerms {
  /** A term, and its chance in a place. */
  record Next(int term, double chance) {}

  // How much a term's chance owes to the term before it, to the one before that, to following the
  // other way round, since queries put their words in any order, and to its own frequency.
  private static final double BY_LAST = 0.6;
  private static final double BY_EARLIER = 0.15;
  private static final double BY_REVERSED = 0.15;
  private static final double BY_FREQUENCY = 0.1;

  private static final double HYPHENATED = 0.25;
  private static final double REPEATED = 0.05;

  /** A line goes on by itself while one term follows in this share of cases. */
  private static final double USUAL = 0.6;

  private static final int MOST_FURTHER = 4;

  private final Followers all;

  /** These are −1 for a term that the model lacks. */
  private final int earlier;

  private final int last;

  NextTerms(Followers all, int earlier, int last) {
    this.all = all;
    this.earlier = earlier;
    this.last = last;
  }

  double chance(int term) {
    double chance = BY_FREQUENCY * all.share(term);
    chance += last < 0 ? 0 : BY_LAST * all.shareAfter(last, term);
    chance +=
        last <= Followers.EDGE
            ? 0
            : BY_REVERSED * all.shareAfter(term, last) * all.share(term) / all.share(last);
    chance += earlier <= Followers.EDGE ? 0 : BY_EARLIER * all.shareAfter(earlier, term);
    // A catalogue joins words with hyphens far more often than its customers do.
    chance *= all.term(term).indexOf('-') > 1 ? HYPHENATED : 1;
    // People do not repeat a word of a query.
    return term == last || term == earlier ? chance * REPEATED : chance;
  }

  /** Returns so many that start with some keys. With no keys, they are those that have followed. */
  List<Next> startingWith(String keys, int limit) {
    int from = Math.max(Followers.EDGE + 1, all.firstFrom(keys));
    int to = all.firstFrom(keys + Character.MAX_VALUE);
    List<Next> likely = new ArrayList<>();
    if (last >= 0) {
      for (int pair = all.firstPair(last, from), end = all.firstPair(last, to);
          pair < end;
          pair++) {
        keep(likely, all.follower(pair), all.shareOfPair(last, pair), 2 * limit);
      }
    }
    List<Next> common = new ArrayList<>();
    for (int term = from; term < to && !keys.isEmpty(); term++) {
      keep(common, term, all.share(term), 2 * limit);
    }
    likely.addAll(common);
    List<Next> best = new ArrayList<>();
    BitSet seen = new BitSet();
    for (Next each : likely) {
      if (!seen.get(each.term() - from)
          && (each.term() != last || all.shareAfter(last, last) > 0)) {
        seen.set(each.term() - from);
        keep(best, each.term(), chance(each.term()), limit);
      }
    }
    return best;
  }

  private static void keep(List<Next> best, int term, double chance, int limit) {
    int place = best.size();
    while (place > 0 && best.get(place - 1).chance() < chance) {
      place--;
    }
    if (place < limit) {
      best.add(place, new Next(term, chance));
      if (best.size() > limit) {
        best.remove(limit);
      }
    }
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

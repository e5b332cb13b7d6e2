package org.bloomspell.learning;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.NumberTable;
import org.bloomspell.filter.internal.BitWriter;

/**
 * Counts which terms stand in one entry of a list, in any order, since people order a query's words
 * as they like.
 */
final class Company {
  /** Only this many terms of an entry are counted, since n terms make n² pairs. */
  private static final int MOST_TERMS = 16;

  /** A pair is kept if its count times its mutual information reaches this many nats. */
  private static final double WORTH_KEEPING = 5.5;

  private static final int LEVELS = 7;

  /** At this width, a pair that was not stored is mistaken for a stored one 1 time in 290. */
  private static final int BITS = 11;

  private static final int MAX_PAIRS = 3_000_000;

  private final RunCounts pairs = new RunCounts(RunCounts.MAX_SLOTS / 2);
  private double entries;

  /** Takes the numbers of an entry's distinct terms, and its count. */
  void add(List<Integer> terms, int count) {
    entries += count;
    for (int one = 1; one < Math.min(MOST_TERMS, terms.size()); one++) {
      for (int other = 0; other < one; other++) {
        pairs.add(
            RunCounts.key(
                0,
                Math.min(terms.get(one), terms.get(other)),
                Math.max(terms.get(one), terms.get(other))),
            count);
      }
    }
  }

  /** Writes the pairs that occur more than once, given each term's text and count. */
  void write(List<String> terms, IntUnaryOperator counts, BitWriter out) {
    TableDraft table = new TableDraft();
    int least = Math.max(2, pairs.leastCountWithin(MAX_PAIRS));
    for (int slot = 0; slot < pairs.slots(); slot++) {
      int one = pairs.word(slot, 0);
      int other = pairs.word(slot, 1);
      int count = pairs.count(slot);
      double nats =
          count < least
              ? 0
              : StrictMath.log(count * entries / counts.applyAsInt(one) / counts.applyAsInt(other));
      long level = Math.min(LEVELS, Math.round(nats / ContextModel.COMPANY_STEP));
      if (count * nats >= WORTH_KEEPING && level > 0) {
        table.put(
            ContextModel.companyKey(
                NumberTable.hash(terms.get(one)), NumberTable.hash(terms.get(other))),
            (int) level - 1);
      }
    }
    table.write(BITS, LEVELS, out);
  }
}

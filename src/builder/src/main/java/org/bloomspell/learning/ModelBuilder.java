package org.bloomspell.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.bloomspell.context.ContextModel;
import org.bloomspell.context.NumberTable;
import org.bloomspell.filter.internal.BitWriter;
import org.bloomspell.format.internal.Header;

/**
 * Makes a context model from counts: interpolated Kneser-Ney triples, whose unseen pairs are judged
 * by their words' classes. Each number is rounded before the next is derived from it, so errors do
 * not add up.
 */
final class ModelBuilder {
  /** The maximum number of pairs, and of triples. The commonest are kept, in about 11 MB. */
  private static final int MAX_RUNS = 3_000_000;

  /** A word with fewer uses has too few neighbours to cluster, so it takes its ending's class. */
  private static final int OWN_CLASS_FROM = 6;

  /**
   * The weight of a word's frequency in an unseen pair. The rest goes by its distinct neighbours.
   */
  private static final double BY_FREQUENCY = 0.15;

  private static final Scale PAIR_GAINS = new Scale(0.2, 0.55, 21);
  private static final Scale BACKOFFS = new Scale(-2.1, 0.4, 6);
  private static final Scale TRIPLE_GAINS = new Scale(-1.2, 0.6, 16);
  private static final Scale OFFSETS =
      new Scale(
          -ContextModel.OFFSET_STEP * ContextModel.OFFSET_ZERO,
          ContextModel.OFFSET_STEP,
          ContextModel.OFFSET_LEVELS);

  /**
   * An unseen pair is taken for a seen one 1 time in 4,000. A triple needs both its pairs, so 1 in
   * 128 will do.
   */
  private static final int PAIR_BITS = 19;

  private static final int TRIPLE_BITS = 11;
  private static final int WORD_CHECK_BITS = 12;

  private final SeenWords words;
  private final SeenWords.Kept kept;
  private final RunCounts pairs;
  private final RunCounts triples;
  private final long[] hashes;

  /** What each word is grouped as: itself, or its ending. */
  private final int[] units;

  private final Map<String, Integer> endings = new LinkedHashMap<>();
  private final int[] firstOffsets;
  private final int[] secondOffsets;

  /** The counts of all the pairs that start with each word. */
  private final double[] totals;

  private final double[] pairDiscounts;

  ModelBuilder(SeenWords words, SeenWords.Kept kept, RunCounts pairs, RunCounts triples) {
    this.words = words;
    this.kept = kept;
    this.pairs = pairs;
    this.triples = triples;
    hashes = new long[words.size()];
    Arrays.setAll(hashes, word -> NumberTable.hash(words.word(word)));
    units = new int[words.size()];
    firstOffsets = new int[units.length];
    secondOffsets = new int[units.length];
    totals = new double[units.length];
    pairDiscounts = pairs.discounts();
  }

  private double share(int word) {
    return word < SeenWords.MARKS.size() ? ContextModel.MARK_SHARE : kept.shares()[word];
  }

  /** Takes what writes the part for completion. */
  ContextModel build(Consumer<BitWriter> completion, DoubleConsumer progress) {
    int least = pairs.leastCountWithin(MAX_RUNS);
    int unitCount = assignUnits();
    long[] unitPairs =
        IntStream.range(0, pairs.slots())
            .filter(slot -> pairs.count(slot) > 0)
            .mapToLong(
                slot ->
                    ((long) units[pairs.word(slot, 1)] << Integer.SIZE)
                        | units[pairs.word(slot, 0)])
            .toArray();
    WordClasses classes =
        new WordClasses(unitCount, unitPairs, share -> progress.accept(0.7 * share));
    double shift = findOffsets(least);
    BitWriter out = new BitWriter();
    out.write(ContextModel.WITH_FOLLOWERS, Short.SIZE);
    out.write(classes.count, Short.SIZE);
    PAIR_GAINS.write(out);
    BACKOFFS.write(out);
    TRIPLE_GAINS.write(out);
    double[][] association = classes.association();
    for (double[] row : association) {
      for (int column = 0; column < row.length; column++) {
        long steps = Math.round((row[column] + shift) / ContextModel.CLASS_STEP);
        out.write(steps & 0xFF, Byte.SIZE);
        row[column] = steps * ContextModel.CLASS_STEP;
      }
    }
    int wordCount = writeWords(classes, out);
    TableDraft pairTable = new TableDraft();
    TableDraft tripleTable = new TableDraft();
    listRuns(
        least,
        (first, second) ->
            association[classes.asFirst[units[first]]][classes.asSecond[units[second]]],
        pairTable,
        tripleTable);
    progress.accept(0.8);
    pairTable.write(PAIR_BITS, PAIR_GAINS.levels() * BACKOFFS.levels(), out);
    progress.accept(0.9);
    tripleTable.write(TRIPLE_BITS, TRIPLE_GAINS.levels(), out);
    completion.accept(out);
    return new ContextModel(
        new Header(
            Header.CONTEXT,
            0,
            0,
            tripleTable.size(),
            out.size(),
            wordCount,
            pairTable.size(),
            kept.unknownShare(),
            0,
            ""),
        out.bits());
  }

  /**
   * Numbers the marks, the common words from the commonest, and the endings. Returns how many those
   * are.
   */
  private int assignUnits() {
    int marks = SeenWords.MARKS.size();
    int[] common =
        IntStream.range(0, units.length)
            .filter(word -> word < marks || kept.counts()[word] >= OWN_CLASS_FROM)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    word -> word < marks ? Double.NEGATIVE_INFINITY : -kept.counts()[word]))
            .mapToInt(word -> word)
            .toArray();
    Arrays.fill(units, -1);
    for (int unit = 0; unit < common.length; unit++) {
      units[common[unit]] = unit;
    }
    for (int word = 0; word < units.length; word++) {
      if (units[word] < 0) {
        units[word] =
            endings.computeIfAbsent(
                ContextModel.endingOf(words.word(word)), ending -> common.length + endings.size());
      }
    }
    return common.length + endings.size();
  }

  /** Returns what is taken out of every second offset, to keep those within their scale. */
  private double findOffsets(int least) {
    double[] spare = new double[units.length];
    double[] company = new double[units.length];
    double distinct = 1;
    double all = 1;
    for (int slot = 0; slot < pairs.slots(); slot++) {
      int count = pairs.count(slot);
      if (count > 0) {
        totals[pairs.word(slot, 1)] += count;
        spare[pairs.word(slot, 1)] += count < least ? count : discount(pairDiscounts, count);
        company[pairs.word(slot, 0)]++;
        distinct++;
      }
    }
    for (int slot = 0; slot < triples.slots(); slot++) {
      all += triples.count(slot);
    }
    double shift = StrictMath.log(Math.max(1, all / distinct)) - ContextModel.OFFSET_STEP;
    for (int word = 0; word < units.length; word++) {
      firstOffsets[word] =
          OFFSETS.level(totals[word] == 0 ? 0 : StrictMath.log(spare[word] / totals[word]));
      secondOffsets[word] =
          OFFSETS.level(
              StrictMath.log(
                      BY_FREQUENCY
                          + (1 - BY_FREQUENCY)
                              * Math.max(1, company[word])
                              / distinct
                              / share(word))
                  - shift);
    }
    return shift;
  }

  private static double discount(double[] discounts, int count) {
    return discounts[Math.min(count, discounts.length - 1)];
  }

  private int writeWords(WordClasses classes, BitWriter out) {
    TableDraft table = new TableDraft();
    TableDraft offsets = new TableDraft();
    for (int word = 1; word < units.length; word++) {
      if (share(word) > 0) {
        table.put(hashes[word], classes.numberOf(units[word]));
        offsets.put(hashes[word], firstOffsets[word] * OFFSETS.levels() + secondOffsets[word]);
      }
    }
    int count = table.size() - (SeenWords.MARKS.size() - 1);
    endings.forEach(
        (ending, unit) -> {
          table.put(NumberTable.hash(ending), classes.numberOf(unit));
          offsets.put(
              NumberTable.hash(ending),
              OFFSETS.level(0) * OFFSETS.levels() + OFFSETS.level(ContextModel.OFFSET_STEP));
        });
    int limit = classes.count * classes.count;
    table.write(Integer.SIZE - Integer.numberOfLeadingZeros(limit) + WORD_CHECK_BITS, limit, out);
    offsets.write(Byte.SIZE, 1 << Byte.SIZE, out);
    return count;
  }

  private void listRuns(
      int leastPair,
      ToDoubleBiFunction<Integer, Integer> byClass,
      TableDraft pairTable,
      TableDraft tripleTable) {
    int least = triples.leastCountWithin(MAX_RUNS);
    double[] discounts = triples.discounts();
    // These are by the slot of a pair: the triples that start with it, what those give up, and its
    // chance.
    float[] after = new float[pairs.slots()];
    float[] spare = new float[after.length];
    float[] chances = new float[after.length];
    for (int slot = 0; slot < triples.slots(); slot++) {
      int count = triples.count(slot);
      if (count > 0) {
        int head = pairIn(slot, 1);
        after[head] += (float) count;
        spare[head] += (float) (count < least ? count : discount(discounts, count));
      }
    }
    for (int slot = 0; slot < pairs.slots(); slot++) {
      int count = pairs.count(slot);
      int first = pairs.word(slot, 1);
      int second = pairs.word(slot, 0);
      if (count >= leastPair && share(first) > 0 && share(second) > 0) {
        double unseen =
            share(second)
                * StrictMath.exp(
                    byClass.applyAsDouble(first, second)
                        + OFFSETS.value(firstOffsets[first])
                        + OFFSETS.value(secondOffsets[second]));
        int gain =
            PAIR_GAINS.level(
                StrictMath.log1p(
                    (count - discount(pairDiscounts, count)) / totals[first] / unseen));
        chances[slot] = (float) (unseen * StrictMath.exp(PAIR_GAINS.value(gain)));
        pairTable.put(
            NumberTable.join(hashes[first], hashes[second]),
            gain * BACKOFFS.levels()
                + BACKOFFS.level(after[slot] == 0 ? 0 : StrictMath.log(spare[slot] / after[slot])));
      }
    }
    for (int slot = 0; slot < triples.slots(); slot++) {
      int count = triples.count(slot);
      int head = count < least ? -1 : pairIn(slot, 1);
      float alone = head < 0 || chances[head] == 0 ? 0 : chances[pairIn(slot, 0)];
      if (alone > 0) {
        double gain = ((count - discount(discounts, count)) / alone + spare[head]) / after[head];
        tripleTable.put(
            NumberTable.join(
                NumberTable.join(hashes[triples.word(slot, 2)], hashes[triples.word(slot, 1)]),
                hashes[triples.word(slot, 0)]),
            TRIPLE_GAINS.level(StrictMath.log(gain)));
      }
    }
  }

  /** Returns the slot of the pair that ends {@code back} words before the end of a triple. */
  private int pairIn(int triple, int back) {
    return pairs.slotOf(
        RunCounts.key(0, triples.word(triple, back + 1), triples.word(triple, back)));
  }
}

package org.bloomspell.filter.endings;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** Learns classes of endings from some words, and finds the stems that make just those words. */
public final class Paradigms {
  public static final int LONGEST_ENDING = 32;

  private static final int ROUNDS = 6;
  private static final int MAX_CANDIDATES = EndingTable.MAX_MEMBERS / Stems.MAX_ENDINGS_A_STEM - 1;

  /** What a class adds to the table for each of its endings. */
  private static final double BITS_A_MEMBER = 7;

  /** What an ending adds to the table. Its classes share that. */
  private static final double BITS_AN_ENDING = 40;

  /** What a stem saves by having its class, and not the next best. */
  private static final double BITS_SAVED = 10;

  /**
   * An ending costs a retrieval to each word that ends in it. For one more retrieval a word, the
   * filter must shrink by this share.
   */
  private static final double LEAST_GAIN = 0.3;

  private static final String WHOLE_WORD = "\0";

  /** Takes the first bytes of a word as a stem, with the number of its class. */
  public interface StemSink {
    void stem(byte[] word, int length, int classNumber);
  }

  private final byte[][] words;
  private final Stems stems;
  private final double leastBits;
  private List<String> classes = List.of();
  private Cover cover;

  /**
   * Covers the words, drops the classes that did not earn their place in the table, and does so
   * again. The bar rises slowly, so that the stems of similar rare classes can gather in one of
   * them.
   *
   * @param words distinct, in rising order
   */
  public Paradigms(byte[][] words, double epsilon, DoubleConsumer progress) {
    this.words = words;
    leastBits = 1 - StrictMath.log(epsilon) / StrictMath.log(2);
    progress.accept(0);
    stems = new Stems(words);
    progress.accept(1.0 / (ROUNDS + 1));
    Map<String, Integer> uses = commonSets();
    uses.put(WHOLE_WORD, words.length / 4); // A first guess, for the cost of a whole word.
    cover = cover(worthKeeping(uses, 0.5));
    for (int round = 1; round < ROUNDS; round++) {
      progress.accept((round + 1.0) / (ROUNDS + 1));
      double share = Math.min(1, round / (ROUNDS - 2.0));
      cover = cover(worthKeeping(withoutSlowEndings(uses(), share), share));
    }
  }

  /**
   * Counts each stem's set of endings, and the same without its rarer endings, which may be chance.
   */
  private Map<String, Integer> commonSets() {
    int[] counts = new int[stems.sets.size()];
    stems.all.forEach(stem -> counts[stem.set()]++);
    Map<String, Integer> uses = new HashMap<>();
    for (int number = 0; number < counts.length; number++) {
      String set = stems.sets.get(number);
      for (int length = 2; length <= set.length(); length++) {
        if (length == set.length()
            || Integer.highestOneBit(set.charAt(length)) > set.charAt(length - 1)) {
          uses.merge(set.substring(0, length), counts[number], Integer::sum);
        }
      }
    }
    return uses;
  }

  private Map<String, Integer> uses() {
    Map<String, Integer> uses = new HashMap<>();
    forEachStem((word, length, number) -> uses.merge(classes.get(number), 1, Integer::sum));
    return uses;
  }

  /**
   * Takes out of the classes each ending that would cost many words a retrieval, and serve few of
   * them.
   */
  private Map<String, Integer> withoutSlowEndings(Map<String, Integer> uses, double share) {
    // A stem with k endings spares k − 1 other stems, and each ending has its share of that.
    double[] spared = new double[stems.endings.size()];
    uses.forEach(
        (endings, count) ->
            endings
                .chars()
                .forEach(ending -> spared[ending] += count * (1 - 1.0 / endings.length())));
    double least =
        share
            * LEAST_GAIN
            * uses.values().stream().mapToLong(Integer::longValue).sum()
            / words.length;
    Map<String, Integer> trimmed = new HashMap<>();
    uses.forEach(
        (endings, count) -> {
          StringBuilder kept = new StringBuilder();
          endings
              .chars()
              .filter(
                  ending -> ending == 0 || spared[ending] >= least * stems.wordsEndingIn[ending])
              .forEach(ending -> kept.append((char) ending));
          trimmed.merge(kept.length() > 1 ? kept.toString() : WHOLE_WORD, count, Integer::sum);
        });
    return trimmed;
  }

  /** Drops the classes that save less than a share of what they add to the table. */
  private Map<String, Integer> worthKeeping(Map<String, Integer> uses, double share) {
    long[] endingUses = new long[stems.endings.size()];
    uses.forEach(
        (endings, count) -> endings.chars().forEach(ending -> endingUses[ending] += count));
    Map<String, Integer> kept = new HashMap<>();
    kept.put(WHOLE_WORD, Math.max(1, uses.getOrDefault(WHOLE_WORD, 0)));
    uses.entrySet().stream()
        .filter(
            use -> {
              double tableBits = BITS_A_MEMBER * (use.getKey().length() + 2);
              for (char ending : use.getKey().toCharArray()) {
                tableBits += BITS_AN_ENDING * use.getValue() / endingUses[ending];
              }
              return use.getValue() > 1 && use.getValue() * BITS_SAVED > share * tableBits;
            })
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(MAX_CANDIDATES)
        .forEach(use -> kept.putIfAbsent(use.getKey(), use.getValue()));
    return kept;
  }

  private Cover cover(Map<String, Integer> uses) {
    classes = uses.keySet().stream().sorted().toList();
    double total = uses.values().stream().mapToLong(Integer::longValue).sum();
    double[] bits =
        classes.stream()
            .mapToDouble(
                endings ->
                    leastBits
                        + StrictMath.log(total / requireNonNull(uses.get(endings)))
                            / StrictMath.log(2))
            .toArray();
    return new Cover(stems, words.length, classes, bits);
  }

  /** Returns the endings of each class. Some classes may have no stem. */
  public List<List<byte[]>> classes() {
    return classes.stream()
        .map(endings -> endings.chars().mapToObj(stems.endings::get).toList())
        .toList();
  }

  public void forEachStem(StemSink sink) {
    for (int number = 0; number < stems.all.size(); number++) {
      if (cover.classOfStem[number] != Cover.UNUSED) {
        Stems.Stem stem = stems.all.get(number);
        sink.stem(words[stem.words()[0]], stem.length(), cover.classOfStem[number]);
      }
    }
    for (int word = 0; word < words.length; word++) {
      if (cover.makers[word] == 0) {
        sink.stem(words[word], words[word].length, 0);
      }
    }
  }
}

package org.bloomspell.suggest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Collects words and their counts, and makes the minimal acyclic graph of them. */
public final class WordGraphBuilder {
  /** The class of a word whose frequency is unknown: about one in a million. */
  static final int UNKNOWN_RARITY = 14 * WordGraph.CLASSES_A_NAT;

  private static final int BUCKET_LETTERS = 4;

  /** This many buckets are sorted at once, on all cores. */
  private static final int BATCH = 256;

  private final Map<String, EntryBucket> buckets = new HashMap<>();
  private String lastKey = "-";
  private EntryBucket lastBucket = new EntryBucket();

  public static boolean canHold(String word) {
    return Entry.fits(word);
  }

  /**
   * Adds to a word's count, which is 0 where none is known. Returns false if no graph can hold the
   * word.
   */
  public boolean add(String word, double count) {
    if (!Entry.fits(word)) {
      return false;
    }
    String entry = Entry.of(word);
    if (buckets.isEmpty() || !entry.startsWith(lastKey)) {
      lastKey = entry.substring(0, Math.min(BUCKET_LETTERS, entry.length()));
      lastBucket = buckets.computeIfAbsent(lastKey, key -> new EntryBucket());
    }
    lastBucket.add(entry, (float) Math.min(count, 1e30));
    return true;
  }

  /** Builds the graph with each word spelled another way. */
  public WordGraph build(UnaryOperator<String> respelled) {
    WordGraphBuilder other = new WordGraphBuilder();
    char[] room = new char[Entry.LONGEST];
    for (EntryBucket bucket : buckets.values()) {
      bucket
          .sorted()
          .forEach(
              room,
              (entry, length, count) ->
                  other.add(respelled.apply(Entry.word(new String(entry, 0, length))), count));
    }
    return other.build();
  }

  public WordGraph build() {
    List<EntryBucket> ordered = List.copyOf(new TreeMap<>(buckets).values());
    Merger merger = new Merger();
    char[] room = new char[Entry.LONGEST];
    for (int from = 0; from < ordered.size(); from += BATCH) {
      List<EntryBucket> batch = ordered.subList(from, Math.min(ordered.size(), from + BATCH));
      boolean laborious =
          ordered.size() > 4 * BATCH
              && batch.stream().filter(EntryBucket::needsSorting).count() > BATCH / 2;
      for (EntryBucket bucket :
          (laborious ? batch.parallelStream() : batch.stream()).map(EntryBucket::sorted).toList()) {
        bucket.forEach(room, merger);
      }
    }
    return finish(merger.minimizer, merger.counts, merger.size);
  }

  /** Takes entries in order, and adds up the counts of those that repeat. */
  private static final class Merger implements EntryBucket.Visitor {
    final Minimizer minimizer = new Minimizer();
    float[] counts = new float[1024];
    int size;

    @Override
    public void entry(char[] entry, int length, float count) {
      if (minimizer.add(entry, length, 0)) {
        counts = ++size > counts.length ? Arrays.copyOf(counts, size + size / 2) : counts;
      }
      counts[size - 1] += count;
    }
  }

  private static WordGraph finish(Minimizer minimizer, float[] counts, int size) {
    double sum = 0;
    double least = Double.MAX_VALUE;
    double most = 0;
    for (int i = 0; i < size; i++) {
      sum += counts[i];
      least = counts[i] > 0 ? Math.min(least, counts[i]) : least;
      most = Math.max(most, counts[i]);
    }
    // Lists such as {"word": 1} give every word the same count, which says nothing.
    if (most <= least) {
      return minimizer.finish(entry -> UNKNOWN_RARITY);
    }
    double total = sum;
    double floor = least / 2;
    return minimizer
        .finish(
            entry ->
                (int)
                    Math.min(
                        WordGraph.RAREST,
                        Math.round(
                            -StrictMath.log(Math.max(counts[entry], floor) / total)
                                * WordGraph.CLASSES_A_NAT)))
        .withTotal(total);
  }
}

package org.bloomspell.suggest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Collects words and their counts, and makes the minimal acyclic graph of them. */
public final class WordGraphBuilder {
  /** The class of a word whose frequency is unknown: about one in a million. */
  static final int UNKNOWN_RARITY = 14 * WordGraph.CLASSES_A_NAT;

  private final Map<String, Double> counts = new HashMap<>();

  /** Adds to a word's count, which is 0 where none is known. */
  public void add(String word, double count) {
    if (Entry.fits(word)) {
      counts.merge(Entry.of(word), count, Double::sum);
    }
  }

  public WordGraph build() {
    String[] entries = counts.keySet().toArray(new String[0]);
    Arrays.sort(entries);
    double total = 0;
    double least = Double.MAX_VALUE;
    double most = 0;
    for (String entry : entries) {
      double count = counts.getOrDefault(entry, 0.0);
      total += count;
      least = count > 0 ? Math.min(least, count) : least;
      most = Math.max(most, count);
    }
    byte[] rarities = new byte[entries.length];
    for (int i = 0; i < entries.length; i++) {
      // Lists such as {"word": 1} give every word the same count, which says nothing.
      double share = Math.max(counts.getOrDefault(entries[i], 0.0), least / 2) / total;
      long rarity =
          most <= least
              ? UNKNOWN_RARITY
              : Math.round(-StrictMath.log(share) * WordGraph.CLASSES_A_NAT);
      rarities[i] = (byte) Math.min(rarity, WordGraph.RAREST);
    }
    return Minimizer.minimize(entries, rarities);
  }
}

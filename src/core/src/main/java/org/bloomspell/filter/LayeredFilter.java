package org.bloomspell.filter;

import java.util.ArrayList;
import java.util.List;

/**
 * Answers "has this key been seen at least N times?" in fixed memory. Each sighting goes into the
 * first of N filters that lacks the key, so a count can be too high but never too low. Safe to
 * share between threads.
 */
public final class LayeredFilter {
  private static final int MAX_LAYERS = 1000;

  private final List<BloomFilter> layers = new ArrayList<>();

  private LayeredFilter(long keys, double epsilon, int depth) {
    for (int i = 0; i < depth; i++) {
      // Each layer has its own seed, so that layers do not share their false positives.
      layers.add(
          BloomFilter.create(
              FilterOptions.defaults().withCapacity(keys).withEpsilon(epsilon).withSeed(i)));
    }
  }

  /**
   * Returns an empty filter that counts up to {@code layers} sightings of {@code keys} distinct
   * keys. Each layer takes the memory of a classic filter at {@code epsilon}.
   *
   * @throws IllegalArgumentException unless {@code layers} is from 1 to 1,000
   */
  public static LayeredFilter sizedFor(long keys, double epsilon, int layers) {
    if (layers < 1 || layers > MAX_LAYERS) {
      throw new IllegalArgumentException(
          "a layered filter counts from 1 to " + MAX_LAYERS + " sightings, not " + layers);
    }
    return new LayeredFilter(keys, epsilon, layers);
  }

  /** Records a sighting, and returns the key's count so far, which stops at the layer count. */
  public synchronized int add(String key) {
    for (int i = 0; i < layers.size(); i++) {
      if (layers.get(i).add(key)) {
        return i + 1;
      }
    }
    return layers.size();
  }

  /**
   * Returns true if the key was seen at least {@code times} times, and rarely otherwise.
   *
   * @throws IllegalArgumentException unless {@code times} is from 1 to the number of layers
   */
  public boolean mightHaveSeen(String key, int times) {
    if (times < 1 || times > layers.size()) {
      throw new IllegalArgumentException(
          "this filter counts from 1 to " + layers.size() + " sightings, not " + times);
    }
    return layers.subList(0, times).stream().allMatch(layer -> layer.mightContain(key));
  }

  /** Returns the probability that an unseen key counts as seen once. */
  public double expectedEpsilon() {
    return layers.get(0).expectedEpsilon();
  }
}

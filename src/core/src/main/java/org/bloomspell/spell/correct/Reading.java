package org.bloomspell.spell.correct;

import org.jspecify.annotations.Nullable;

/** What some typed words may stand for. */
final class Reading {
  /** The language model is overconfident, so it is weighted below the cost of the edits. */
  static final double TRUST_IN_WORDS = 0.82;

  /** An error that costs fewer nats than this is a common confusion, and not a random slip. */
  private static final double CHEAP = 5;

  /** Its words as the dictionary writes them. */
  final String text;

  /** How many typed words it replaces. */
  final int tokens;

  final Word[] words;

  /** The features of the change wherever it is, from {@link Feature#SUGGESTED} on. */
  private final float[] features;

  /** What those add to the score and to its terms, once that has been needed. */
  volatile float @Nullable [] sums;

  private final double alone;
  private final double slip;

  /**
   * Makes one.
   *
   * @param alone the log chance of its words, before any context
   * @param slip what the mistake costs in running text, in nats, for a rough first weighing
   */
  Reading(String text, int tokens, Word[] words, double alone, double slip, float[] features) {
    this.text = text;
    this.tokens = tokens;
    this.words = words;
    this.alone = alone;
    this.slip = slip;
    this.features = features;
  }

  /** Returns its log chance by the noisy channel alone. That picks what is worth scoring. */
  double roughly(double fit) {
    return TRUST_IN_WORDS * (alone + fit) - slip;
  }

  boolean has(Feature feature) {
    return valueOf(feature) > 0;
  }

  private float valueOf(Feature feature) {
    return features[feature.index() - Feature.SUGGESTED.index()];
  }

  /** One letter more or less changes the sound, as in last and least, unless it is a double. */
  boolean soundsTheSame() {
    return !respaces()
        && (has(Feature.APOSTROPHE_ONLY)
            || (has(Feature.SUGGESTED)
                && !has(Feature.SOUND_DISTANCE)
                && valueOf(Feature.ERROR_COST) <= CHEAP
                && (has(Feature.DOUBLING)
                    || !(has(Feature.LETTER_LOST) || has(Feature.LETTER_ADDED)))));
  }

  void copyFeaturesTo(double[] vector) {
    for (int i = 0; i < features.length; i++) {
      vector[Feature.SUGGESTED.index() + i] = features[i];
    }
  }

  boolean respaces() {
    return tokens > 1 || words.length > 1;
  }
}

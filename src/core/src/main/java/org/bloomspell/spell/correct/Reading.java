package org.bloomspell.spell.correct;

/** What one token, or two with a space between them, may stand for. */
final class Reading {
  final int tokens;
  final Word[] words;

  /** Where each word's typed letters end, among those of the tokens together. */
  final int[] ends;

  final int errors;

  /** What its errors and its capitals cost, in nats. */
  final double cost;

  /** Its log chance before any context. */
  final double alone;

  Reading(int tokens, Word[] words, int[] ends, int errors, double cost) {
    this.tokens = tokens;
    this.words = words;
    this.ends = ends;
    this.errors = errors;
    this.cost = cost;
    double sum = -cost;
    for (Word word : words) {
      sum += word.alone;
    }
    alone = sum;
  }
}

package org.bloomspell.lab;

import java.util.Arrays;

/** The mean and standard deviation of one figure over some repeats. */
record Measure(double mean, double deviation, int repeats) {
  /** Stands where a point has only a theory. */
  static final Measure NONE = new Measure(Double.NaN, Double.NaN, 0);

  static Measure of(double... values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return new Measure(
        mean, values.length < 2 ? 0 : Math.sqrt(squares / (values.length - 1)), values.length);
  }
}

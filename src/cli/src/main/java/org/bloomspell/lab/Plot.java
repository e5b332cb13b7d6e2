package org.bloomspell.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The data of one chart: series of measured points, each beside what theory expects. */
record Plot(String name, String title, Axis x, Axis y, List<Point> points) {
  /** Marks a point that has no theory. */
  static final double NO_THEORY = Double.NaN;

  static final Axis RATE = Axis.log("false-positive rate");

  /** An axis; with categories, the value i is labelled by the i-th. */
  record Axis(String label, boolean logarithmic, List<String> categories) {
    static Axis linear(String label) {
      return new Axis(label, false, List.of());
    }

    static Axis log(String label) {
      return new Axis(label, true, List.of());
    }
  }

  record Point(String series, double x, Measure measured, double theory) {}

  Plot(String name, String title, Axis x, Axis y) {
    this(name, title, x, y, new ArrayList<>());
  }

  void add(String series, double at, Measure measured, double theory) {
    points.add(new Point(series, at, measured, theory));
  }

  List<Point> series(String series) {
    return points.stream().filter(point -> point.series().equals(series)).toList();
  }

  /** Returns the measured mean of a series' point. */
  double mean(String series, int index) {
    return series(series).get(index).measured().mean();
  }

  static double highest(List<Point> points, ToDoubleFunction<Measure> figure) {
    return points.stream().map(Point::measured).mapToDouble(figure).max().orElseThrow();
  }

  /** Returns measured over theory, averaged over the points whose rate probing can resolve. */
  double ratio(Predicate<String> series, double leastTheory) {
    return points.stream()
        .filter(
            point ->
                series.test(point.series())
                    && point.theory() >= leastTheory
                    && point.measured().repeats() > 0)
        .mapToDouble(point -> point.measured().mean() / point.theory())
        .average()
        .orElse(Double.NaN);
  }
}

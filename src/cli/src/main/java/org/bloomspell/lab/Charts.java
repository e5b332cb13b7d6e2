package org.bloomspell.lab;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a plot: measured points with error bars, over lines of theory. */
final class Charts {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x000000, 0x56B4E9
  };

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.CROSS,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.PLUS,
          SeriesMarkers.DIAMOND);
  private static final String DECIMAL = "#,##0.#####";
  private static final int CROWDED = 500;

  private final Plot plot;
  private final XYChart chart = new XYChart(860, 500);

  private Charts(Plot plot) {
    this.plot = plot;
  }

  static byte[] png(Plot plot) throws IOException {
    Charts charts = new Charts(plot);
    charts.style();
    List<String> names = plot.points().stream().map(Plot.Point::series).distinct().toList();
    charts.drawTheories(names);
    for (int i = 0; i < names.size(); i++) {
      charts.drawMeasured(names.get(i), i);
    }
    return BitmapEncoder.getBitmapBytes(charts.chart, BitmapEncoder.BitmapFormat.PNG);
  }

  private void style() {
    chart.setTitle(plot.title());
    chart.setXAxisTitle(plot.x().label());
    chart.setYAxisTitle(plot.y().label());
    XYStyler style = chart.getStyler();
    Font text = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    style.setXAxisLogarithmic(plot.x().logarithmic()).setYAxisLogarithmic(plot.y().logarithmic());
    style.setAxisTickLabelsFont(text).setAxisTitleFont(text).setErrorBarsColorSeriesColor(true);
    style
        .setPlotGridLinesColor(new Color(0xE0E0E0))
        .setLocale(Locale.ROOT)
        .setXAxisTickMarkSpacingHint(100);
    style
        .setChartBackgroundColor(Color.WHITE)
        .setLegendFont(text)
        .setLegendBorderColor(Color.WHITE);
    style
        .setLegendPosition(Styler.LegendPosition.OutsideE)
        .setLegendVisible(plot.points().size() < CROWDED);
    style.setMarkerSize(plot.points().size() < CROWDED ? 9 : 4);
    style.setXAxisDecimalPattern(DECIMAL).setYAxisDecimalPattern(DECIMAL);
    // With a formatting function XChart spaces its ticks evenly, even on a log scale.
    if (!plot.x().categories().isEmpty()) {
      style.setxAxisTickLabelsFormattingFunction(this::category);
    }
    if (plot.y().logarithmic()) {
      DoubleSummaryStatistics range =
          plot.points().stream()
              .flatMapToDouble(
                  point ->
                      DoubleStream.of(
                          point.theory(),
                          point.measured().mean() - bar(point),
                          point.measured().mean() + bar(point)))
              .filter(this::isDrawable)
              .summaryStatistics();
      style
          .setYAxisMin(Math.pow(10, Math.floor(Math.log10(range.getMin()))))
          .setYAxisMax(Math.pow(10, Math.ceil(Math.log10(range.getMax()))));
      style.setYAxisDecimalPattern(range.getMin() < 1e-4 || range.getMax() > 1e7 ? "0E0" : DECIMAL);
    }
  }

  private String category(double value) {
    int index = (int) Math.round(value);
    boolean exact =
        Math.abs(value - index) < 1e-6 && index >= 0 && index < plot.x().categories().size();
    return exact ? plot.x().categories().get(index) : " ";
  }

  private double bar(Plot.Point point) {
    Measure measured = point.measured();
    return plot.y().logarithmic()
        ? Math.min(measured.deviation(), 0.9 * measured.mean())
        : measured.deviation();
  }

  /** Series that share one theory share one grey line; others get a line in their own colour. */
  private void drawTheories(List<String> names) {
    Map<List<Double>, List<String>> byCurve = new LinkedHashMap<>();
    for (String name : names) {
      byCurve
          .computeIfAbsent(
              theory(name).stream().map(Plot.Point::theory).toList(), curve -> new ArrayList<>())
          .add(name);
    }
    byCurve.remove(List.of());
    for (List<String> sharing : byCurve.values()) {
      String name = sharing.get(0);
      List<Plot.Point> points = theory(name);
      boolean alone = plot.series(name).stream().allMatch(point -> point.measured().repeats() == 0);
      String label =
          alone ? name : chart.getSeriesMap().containsKey("theory") ? "theory: " + name : "theory";
      XYSeries line =
          chart.addSeries(label, values(points, Plot.Point::x), values(points, Plot.Point::theory));
      line.setMarker(SeriesMarkers.NONE).setLineStyle(new BasicStroke(1.4f));
      line.setLineColor(sharing.size() > 1 ? Color.GRAY : colour(names.indexOf(name)));
      line.setShowInLegend(!label.startsWith("theory: "));
    }
  }

  private List<Plot.Point> theory(String name) {
    return plot.series(name).stream().filter(point -> isDrawable(point.theory())).toList();
  }

  /** A log scale has no place for a rate of zero. */
  private boolean isDrawable(double value) {
    return Double.isFinite(value) && (value > 0 || !plot.y().logarithmic());
  }

  private void drawMeasured(String name, int index) {
    List<Plot.Point> points =
        plot.series(name).stream().filter(point -> isDrawable(point.measured().mean())).toList();
    if (points.isEmpty()) {
      return;
    }
    double[] bars = values(points, this::bar);
    boolean varies = Arrays.stream(bars).anyMatch(bar -> bar > 0);
    XYSeries series =
        chart.addSeries(
            name,
            values(points, Plot.Point::x),
            values(points, point -> point.measured().mean()),
            varies ? bars : null);
    series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
    series
        .setMarker(MARKERS.get(index % MARKERS.size()))
        .setMarkerColor(colour(index))
        .setLineColor(colour(index));
  }

  private static Color colour(int index) {
    return new Color(COLOURS[index % COLOURS.length]);
  }

  private static double[] values(List<Plot.Point> points, ToDoubleFunction<Plot.Point> part) {
    return points.stream().mapToDouble(part).toArray();
  }
}

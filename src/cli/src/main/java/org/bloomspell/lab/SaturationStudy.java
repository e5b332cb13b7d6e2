package org.bloomspell.lab;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.bloomspell.filter.BloomFilter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.RecentFilter;
import org.bloomspell.filter.internal.Sizing;
import org.bloomspell.filter.internal.StoredFilter;

/** What happens far past capacity, with and without a reset? */
final class SaturationStudy {
  private static final int CAPACITY = 10_000;
  private static final int STEP = 2500;
  private static final int STEPS = 36;
  private static final String PLAIN = "no reset";
  private static final String RESET = "reset at 75% fill";

  private SaturationStudy() {}

  static Study.Result run(StudyInputs setting) {
    Plot.Axis inserted = Plot.Axis.linear("thousands of keys inserted");
    Plot fills =
        new Plot(
            "fill",
            "Fill of a filter sized for 10,000 keys at ε = 0.01",
            inserted,
            Plot.Axis.linear("share of bits set"));
    Plot rates =
        new Plot("rate", "Rate of a filter sized for 10,000 keys at ε = 0.01", inserted, Plot.RATE);
    Sizing.Size size = Sizing.size(FilterKind.CLASSIC, CAPACITY, 0.01);
    double period = -Math.log(0.25) * size.bits() / size.hashes();
    List<Measure> measured =
        setting.repeat(5, random -> trial(size, setting.scaled(50_000), random));
    for (int step = 0; step < STEPS; step++) {
      double keys = (step + 1) * STEP;
      for (int reset = 0; reset < 2; reset++) {
        double fill =
            -Math.expm1(-size.hashes() * (reset == 0 ? keys : keys % period) / size.bits());
        String series = reset == 0 ? PLAIN : RESET;
        int at = 4 * step + 2 * reset;
        fills.add(series, keys / 1000, measured.get(at), fill);
        rates.add(series, keys / 1000, measured.get(at + 1), Math.pow(fill, size.hashes()));
      }
    }
    return Study.Result.of(
        List.of(fills, rates),
        "Without a reset the rate reaches ",
        rates.mean(PLAIN, 2 * CAPACITY / STEP - 1),
        " at twice the capacity and ",
        rates.mean(PLAIN, STEPS - 1),
        " at nine times. With one, the highest rate seen is ",
        Plot.highest(rates.series(RESET), Measure::mean),
        ", at the price of forgetting.");
  }

  /** Returns, for each step, the fill and the rate without a reset and then with one. */
  private static double[] trial(Sizing.Size size, int probes, SplittableRandom random) {
    FilterOptions options = Trials.sized(size.bits(), size.hashes()).withSeed(random.nextLong());
    BloomFilter plain = BloomFilter.create(options);
    RecentFilter recent = RecentFilter.create(options);
    DoubleStream.Builder figures = DoubleStream.builder();
    for (int key = 1; key <= STEP * STEPS; key++) {
      plain.add("key " + key);
      recent.add("key " + key);
      if (key % STEP == 0) {
        figures
            .add(StoredFilter.of(plain).fill())
            .add(Trials.falsePositiveRate(plain::mightContain, probes));
        figures.add(recent.fill()).add(Trials.falsePositiveRate(recent::mightContain, probes));
      }
    }
    return figures.build().toArray();
  }
}

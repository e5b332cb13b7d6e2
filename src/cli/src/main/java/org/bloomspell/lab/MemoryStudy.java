package org.bloomspell.lab;

import java.util.List;
import java.util.stream.IntStream;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.Sizing;

/** What do the alternatives to a Bloom filter cost at the same rate? */
final class MemoryStudy {
  private static final String BLOOM = "Bloom filter";
  private static final String TABLE = "fingerprint table";
  private static final String ARRAY = "bit-string array";
  private static final long LARGEST_BUILT = 64 << 20;

  /** Past this k the rate is far below what a 64-bit hash can keep. */
  private static final int MAX_HASHES = 64;

  private static final Plot.Axis SIZE = Plot.Axis.linear("the Bloom filter's size, log2 m");
  private static final Plot.Axis BYTES = Plot.Axis.log("bytes");

  private MemoryStudy() {}

  static Study.Result run(StudyInputs setting) {
    Plot rates = new Plot("rates", "The rate that m bits buy, with the best k", SIZE, Plot.RATE);
    Plot bytes = new Plot("bytes", "Bytes at the Bloom filter's rate", SIZE, BYTES);
    int n = setting.words().size();
    int probes = setting.scaled(2_000_000);
    for (long bits : StudyInputs.wordListSizes()) {
      int k = Math.min(MAX_HASHES, Sizing.bestHashes(n, bits));
      int power = Long.numberOfTrailingZeros(bits);
      double epsilon = Sizing.classicRate(n, (double) bits, k);
      List<Measure> measured =
          setting.repeat(
              4,
              random -> {
                Filter filter = setting.wordFilter(bits, k, random);
                return new double[] {
                  Trials.falsePositiveRate(filter::mightContain, probes),
                  filter.expectedEpsilon(),
                  Trials.falsePositiveRate(
                      setting.wordFilter(bits, 1, random)::mightContain, probes / 10),
                  (double) Trials.bytes(filter)
                };
              });
      rates.add("by probing", power, measured.get(0), epsilon);
      rates.add("by (ones/m)^k", power, measured.get(1), epsilon);
      rates.add(ARRAY, power, measured.get(2), Sizing.classicRate(n, (double) bits, 1));
      bytes.add(BLOOM, power, measured.get(3), MemoryFormulas.bloom(n, epsilon).doubleValue());
      addAlternatives(bytes, power, setting.words(), epsilon);
    }
    Plot unequal = atUnequalRates(n);
    String crossing =
        unequal.series(TABLE).stream()
            .filter(point -> point.theory() < Math.pow(2, point.x()) / Byte.SIZE)
            .findFirst()
            .map(point -> "from 2^" + (int) point.x() + " bits on")
            .orElse("only beyond 2^26 bits");
    double[] ratios =
        IntStream.range(0, bytes.series(TABLE).size())
            .mapToDouble(
                i -> bytes.series(TABLE).get(i).theory() / bytes.series(BLOOM).get(i).theory())
            .toArray();
    return Study.Result.of(
        List.of(rates, bytes, unequal),
        "Probing finds ",
        rates.ratio("by probing"::equals, 1e-5),
        " times the rate in theory. At equal ε the fingerprint table takes ",
        ratios[0],
        " times the filter's bytes at 2^19 bits and ",
        ratios[ratios.length - 1],
        " times at 2^23. If the table and the array get the far looser ε of one hash in m bits, the"
            + " table seems smaller ",
        crossing,
        ".");
  }

  private static void addAlternatives(Plot bytes, int power, List<String> words, double epsilon) {
    int width = FingerprintTable.widthFor(words.size(), epsilon);
    Measure table =
        width > FingerprintTable.WIDEST
            ? Measure.NONE
            : Measure.of((double) new FingerprintTable(words, width).bytes());
    bytes.add(
        TABLE, power, table, MemoryFormulas.fingerprintTable(words.size(), epsilon).doubleValue());
    double size = MemoryFormulas.bitStringArray(words.size(), epsilon).doubleValue();
    Measure array =
        size > LARGEST_BUILT
            ? Measure.NONE
            : Measure.of(
                (double)
                    Trials.bytes(Trials.build(Trials.sized(((long) size) * Byte.SIZE, 1), words)));
    bytes.add(ARRAY, power, array, size);
  }

  private static Plot atUnequalRates(int n) {
    Plot plot =
        new Plot(
            "as-published",
            "Bytes at unequal rates: the other two get ε = 1 − (1 − 1/m)^n",
            SIZE,
            BYTES);
    for (int power = 19; power <= 26; power++) {
      double m = Math.pow(2, power);
      double looser = -Math.expm1(n * Math.log1p(-1 / m));
      plot.add(BLOOM, power, Measure.NONE, m / Byte.SIZE);
      plot.add(
          TABLE, power, Measure.NONE, MemoryFormulas.fingerprintTable(n, looser).doubleValue());
      plot.add(ARRAY, power, Measure.NONE, MemoryFormulas.bitStringArray(n, looser).doubleValue());
    }
    return plot;
  }
}

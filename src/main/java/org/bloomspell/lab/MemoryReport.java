package org.bloomspell.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.internal.Sizing;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.spell.lookup.FilterDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphBuilder;
import org.bloomspell.suggest.WordGraphFile;
import org.jspecify.annotations.Nullable;

/**
 * A filter's memory beside the alternatives. The first three rows are the Bloom filter, the
 * fingerprint table and the bit-string array.
 *
 * @param probes the keys on which rates were measured, or 0 if nothing was built
 */
public record MemoryReport(long keys, double epsilon, int probes, List<Row> rows) {
  private static final long LARGEST_BUILT = 1L << 30;
  private static final List<FilterKind> OTHER_KINDS =
      List.of(FilterKind.PARTITIONED, FilterKind.BLOCKED, FilterKind.COUNTING, FilterKind.FUSE);

  /** One structure. A null is a figure that it does not have. */
  public record Row(
      String name,
      @Nullable BigInteger bytes,
      @Nullable BigInteger measuredBytes,
      @Nullable Double measuredRate,
      String note) {
    Row(String name, @Nullable BigInteger bytes, String note) {
      this(name, bytes, null, null, note);
    }

    public double size() {
      return bytes == null ? 0 : Math.min(Double.MAX_VALUE / 16, bytes.doubleValue());
    }

    Row measured(long builtBytes, Predicate<String> structure, int probes) {
      return new Row(
          name,
          bytes,
          BigInteger.valueOf(builtBytes),
          Trials.falsePositiveRate(structure, probes),
          note);
    }

    Row measured(Filter filter, int probes) {
      return measured(Trials.bytes(filter), filter::mightContain, probes);
    }

    Row unbuilt() {
      return new Row(name, bytes, note.isEmpty() ? "too big to build, so by formula only" : note);
    }
  }

  public static MemoryReport byFormula(FilterDictionary dictionary) {
    long n = Math.max(1, dictionary.filter().keyCount());
    double epsilon = dictionary.filter().targetFpp();
    List<Row> rows = formulas(n, epsilon);
    rows.add(graphRow(dictionary.graph()));
    return new MemoryReport(n, epsilon, 0, rows);
  }

  /**
   * Builds each structure from the dictionary's words.
   *
   * @param listBytes the size of the list's file, or 0 if it has none
   */
  public static MemoryReport measured(
      FilterDictionary dictionary, List<String> words, long listBytes) {
    Set<String> stored = new LinkedHashSet<>();
    WordGraphBuilder graph = new WordGraphBuilder();
    for (String word : words) {
      dictionary.rules().forEachStoredKey(dictionary.rules().key(word), stored::add);
      graph.add(word, 0);
    }
    List<String> keys = List.copyOf(stored);
    double epsilon = dictionary.filter().targetFpp();
    int probes = (int) Math.max(200_000, Math.min(4_000_000, 1000 / epsilon));
    FilterOptions options =
        FilterOptions.defaults()
            .withFpp(epsilon)
            .withSeed(StoredFilter.of(dictionary.filter()).shape().seed());
    List<Row> rows = formulas(keys.size(), epsilon);
    rows.set(0, rows.get(0).measured(Trials.build(options, keys), probes));
    int width = FingerprintTable.widthFor(keys.size(), epsilon);
    FingerprintTable table =
        width > FingerprintTable.WIDEST ? null : new FingerprintTable(keys, width);
    rows.set(
        1,
        table == null
            ? rows.get(1).unbuilt()
            : rows.get(1).measured(table.bytes(), table::mightContain, probes));
    Row array = rows.get(2);
    rows.set(
        2,
        fits(array)
            ? array.measured(
                Trials.build(Trials.sized(((long) array.size()) * Byte.SIZE, 1), keys), probes)
            : array.unbuilt());
    for (int i = 0; i < OTHER_KINDS.size(); i++) {
      Row row = rows.get(3 + i);
      rows.set(
          3 + i,
          fits(row)
              ? row.measured(Trials.build(options.withKind(OTHER_KINDS.get(i)), keys), probes)
              : row.unbuilt());
    }
    rows.add(graphRow(graph.build()));
    long raw =
        listBytes > 0
            ? listBytes
            : words.stream().mapToLong(word -> word.getBytes(UTF_8).length + 1L).sum();
    rows.add(new Row("Raw list", BigInteger.valueOf(raw), BigInteger.valueOf(raw), null, ""));
    rows.add(
        new Row(
            "HashSet",
            MemoryFormulas.hashSet(words),
            "an estimate, for a 64-bit JVM with compressed pointers"));
    return new MemoryReport(keys.size(), epsilon, probes, rows);
  }

  private static boolean fits(Row row) {
    return row.size() > 0
        && row.size() <= Math.min(LARGEST_BUILT, Runtime.getRuntime().maxMemory() / 4);
  }

  private static List<Row> formulas(long n, double epsilon) {
    List<Row> rows = new ArrayList<>();
    rows.add(
        new Row(
            "Bloom filter",
            MemoryFormulas.bloom(n, epsilon),
            n < Sizing.MIN_KEYS
                ? "a file is sized for at least " + Sizing.MIN_KEYS + " words"
                : ""));
    rows.add(new Row("Fingerprint table", MemoryFormulas.fingerprintTable(n, epsilon), ""));
    rows.add(new Row("Bit-string array", MemoryFormulas.bitStringArray(n, epsilon), ""));
    for (FilterKind kind : OTHER_KINDS) {
      String name = kind.name().charAt(0) + kind.toString().substring(1) + " filter";
      try {
        rows.add(
            new Row(
                name,
                MemoryFormulas.bytes(BigDecimal.valueOf(Sizing.size(kind, n, epsilon).bits())),
                ""));
      } catch (IllegalArgumentException e) {
        rows.add(new Row(name, null, "cannot reach this rate"));
      }
    }
    return rows;
  }

  private static Row graphRow(@Nullable WordGraph graph) {
    if (graph == null) {
      return new Row("Word graph", null, "exact; its size depends on the words, so give the list");
    }
    BigInteger bytes = BigInteger.valueOf(WordGraphFile.structureBytes(graph));
    return new Row(
        "Word graph",
        bytes,
        bytes,
        null,
        "exact, with no false positives; frequencies not counted");
  }
}

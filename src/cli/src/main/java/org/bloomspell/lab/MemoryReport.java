package org.bloomspell.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.FilterOptions;
import org.bloomspell.filter.endings.CodeLengths;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.HashPool;
import org.bloomspell.filter.internal.KeyHasher;
import org.bloomspell.filter.internal.Plan;
import org.bloomspell.filter.internal.Sizing;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.WordGraph;
import org.bloomspell.suggest.WordGraphBuilder;
import org.bloomspell.suggest.WordGraphFile;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * The memory that some words take in each structure. The first three rows are the Bloom filter, the
 * fingerprint table and the bit-string array.
 *
 * @param probes the keys on which rates were measured, or 0 if nothing was built
 * @param given the row of the filter that is being compared, if there is one
 */
public record MemoryReport(
    long keys, double epsilon, int probes, List<MemoryRow> rows, @Nullable MemoryRow given) {
  private static final long LARGEST_BUILT = 1L << 30;

  /** Listing a larger graph's words would turn an instant report into a slow one. */
  private static final int MOST_WORDS_LISTED = 1_000_000;

  private static final List<FilterKind> OTHER_KINDS =
      List.of(FilterKind.PARTITIONED, FilterKind.BLOCKED, FilterKind.COUNTING, FilterKind.FUSE);

  /** Returns the bytes of a filter without its file's header and checksum. */
  public static long payloadBytes(Filter filter) {
    return Trials.bytes(filter);
  }

  /** Compares a dictionary by formula, and with the structures that its word graph allows. */
  public static MemoryReport byFormula(StoredDictionary dictionary) {
    Filter filter = dictionary.filter();
    long n = Math.max(1, filter.keyCount());
    List<MemoryRow> rows = formulas(n, filter.targetEpsilon());
    WordGraph graph = dictionary.graph();
    rows.add(graphRow(graph));
    if (graph != null && graph.wordCount() <= MOST_WORDS_LISTED) {
      List<String> words = graph.words();
      Supplier<MemoryRow> gzipped = started(() -> GzippedList.row(words));
      MemoryRow compact =
          compactRow(
              keysOf(words, dictionary.rules()),
              dictionary.rules(),
              filter.targetEpsilon(),
              filter,
              0);
      rows.add(gzipped.get());
      rows.add(compact);
    } else {
      rows.add(
          formulaRow(
              FilterKind.COMPACT,
              Math.max(n, Sizing.MIN_KEYS),
              filter.targetEpsilon(),
              "if it learns no endings; give the list to see what those save"));
    }
    return new MemoryReport(n, filter.targetEpsilon(), 0, rows, null)
        .withGiven(rowOf("This filter", filter), filter.kind());
  }

  /** Puts a filter's own row in place of that of its kind. */
  private MemoryReport withGiven(MemoryRow row, FilterKind kind) {
    return new MemoryReport(
        keys,
        epsilon,
        probes,
        rows.stream().map(each -> each.name().equals(nameOf(kind)) ? row : each).toList(),
        row);
  }

  private static String nameOf(FilterKind kind) {
    return kind == FilterKind.CLASSIC
        ? "Bloom filter"
        : kind.name().charAt(0) + kind.toString().substring(1) + " filter";
  }

  private static MemoryRow formulaRow(FilterKind kind, long n, double epsilon, String note) {
    try {
      Plan.DEFAULT
          .withKind(kind == FilterKind.COMPACT ? kind : FilterKind.CLASSIC)
          .withEpsilon(epsilon)
          .checkKind();
      return new MemoryRow(
          nameOf(kind),
          MemoryFormulas.bytes(BigDecimal.valueOf(Sizing.size(kind, n, epsilon).bits())),
          epsilon,
          note);
    } catch (IllegalArgumentException e) {
      return new MemoryRow(nameOf(kind), null, epsilon, "cannot reach this rate");
    }
  }

  /**
   * Builds each structure from some words.
   *
   * @param filter the words' own filter, if they have one
   */
  public static MemoryReport measured(
      List<String> words, WordRules rules, double epsilon, @Nullable Filter filter) {

    List<String> keys = keysOf(words, rules);
    int probes = (int) Math.max(200_000, Math.min(4_000_000, 1000 / epsilon));
    // This takes about as long as all the others together.
    Supplier<MemoryRow> compact = started(() -> compactRow(keys, rules, epsilon, filter, probes));
    MemoryRow gzipped = GzippedList.row(words);
    List<MemoryRow> rows = built(keys, options(epsilon, filter), epsilon, probes);
    WordGraphBuilder graph = new WordGraphBuilder();
    words.forEach(word -> graph.add(word, 0));
    rows.add(graphRow(graph.build()));
    rows.add(
        MemoryRow.exact(
            "Raw list",
            words.stream().mapToLong(word -> word.getBytes(UTF_8).length + 1L).sum(),
            ""));
    rows.add(
        new MemoryRow(
            "HashSet",
            MemoryFormulas.hashSet(words),
            0,
            "an estimate, for a 64-bit JVM with compressed pointers"));
    rows.add(gzipped);
    rows.add(compact.get());
    MemoryReport report = new MemoryReport(keys.size(), epsilon, probes, rows, null);
    return filter == null
        ? report
        : report.withGiven(rowOf("This filter", filter).measured(filter, probes), filter.kind());
  }

  /** Starts work on another core, and returns what waits for its result. */
  private static Supplier<MemoryRow> started(Callable<MemoryRow> work) {
    return ForkJoinTask.adapt(work).fork()::join;
  }

  /** Returns the distinct keys of some distinct words. */
  private static List<String> keysOf(List<String> words, WordRules rules) {
    List<String> keys = new ArrayList<>(words.size());
    HashPool seen = new HashPool();
    KeyHasher hasher = new KeyHasher(0);
    for (String word : words) {
      rules.forEachStoredKey(
          rules.key(word),
          key -> {
            if (seen.add(hasher.hash(key))) {
              keys.add(key);
            }
          });
    }
    return keys;
  }

  private static FilterOptions options(double epsilon, @Nullable Filter filter) {
    return FilterOptions.defaults()
        .withEpsilon(epsilon)
        .withSeed(filter == null ? 0 : StoredFilter.of(filter).shape().seed());
  }

  /** No formula gives its size, so it is always built. */
  private static MemoryRow compactRow(
      List<String> keys, WordRules rules, double epsilon, @Nullable Filter given, int probes) {
    String name = "Compact filter";
    if (CodeLengths.plain(epsilon) > Long.SIZE) {
      return new MemoryRow(name, null, epsilon, "cannot reach this rate");
    }
    FilterOptions options = options(epsilon, given).withKind(FilterKind.COMPACT);
    Filter filter =
        Trials.build(rules.isVerbatim() ? options : options.withWordRules(Locale.ROOT), keys);
    MemoryRow row = rowOf(name, filter);
    return probes == 0 ? row : row.measured(filter, probes);
  }

  private static List<MemoryRow> built(
      List<String> keys, FilterOptions options, double epsilon, int probes) {
    List<MemoryRow> rows = formulas(keys.size(), epsilon);
    rows.set(0, rows.get(0).measured(Trials.build(options, keys), probes));
    int width = FingerprintTable.widthFor(keys.size(), epsilon);
    FingerprintTable table =
        width > FingerprintTable.WIDEST ? null : new FingerprintTable(keys, width);
    rows.set(
        1,
        table == null
            ? rows.get(1).unbuilt()
            : rows.get(1).measured(table.bytes(), table::mightContain, probes));
    MemoryRow array = rows.get(2);
    rows.set(
        2,
        fits(array)
            ? array.measured(
                Trials.build(Trials.sized(((long) array.size()) * Byte.SIZE, 1), keys), probes)
            : array.unbuilt());
    for (int i = 0; i < OTHER_KINDS.size(); i++) {
      MemoryRow row = rows.get(3 + i);
      rows.set(
          3 + i,
          fits(row)
              ? row.measured(Trials.build(options.withKind(OTHER_KINDS.get(i)), keys), probes)
              : row.unbuilt());
    }
    return rows;
  }

  /** Returns the smallest row, or the smallest exact one. The given filter wins a tie. */
  public Optional<MemoryRow> smallest(boolean exact) {
    return Stream.concat(Stream.ofNullable(given), rows.stream())
        .filter(row -> row.size() > 0 && (row.isExact() || !exact))
        .min(Comparator.comparingDouble(MemoryRow::size));
  }

  /** Returns the bytes that a filter would take if it were sized for the keys that it holds. */
  public static long tightBytes(Filter filter) {
    long keys = Math.max(Sizing.MIN_KEYS, filter.keyCount());
    return Bits.wordsFor(Sizing.size(filter.kind(), keys, filter.targetEpsilon()).bits())
        * Long.BYTES;
  }

  private static boolean fits(MemoryRow row) {
    return row.size() > 0
        && row.size() <= Math.min(LARGEST_BUILT, Runtime.getRuntime().maxMemory() / 4);
  }

  private static MemoryRow rowOf(String name, Filter filter) {
    return new MemoryRow(
        name,
        BigInteger.valueOf(payloadBytes(filter)),
        Math.max(Double.MIN_NORMAL, filter.expectedEpsilon()),
        "");
  }

  private static List<MemoryRow> formulas(long n, double epsilon) {
    List<MemoryRow> rows = new ArrayList<>();
    rows.add(
        new MemoryRow(
            "Bloom filter",
            MemoryFormulas.bloom(n, epsilon),
            epsilon,
            n < Sizing.MIN_KEYS
                ? "a file is sized for at least " + Sizing.MIN_KEYS + " words"
                : ""));
    rows.add(
        new MemoryRow(
            "Fingerprint table", MemoryFormulas.fingerprintTable(n, epsilon), epsilon, ""));
    rows.add(
        new MemoryRow("Bit-string array", MemoryFormulas.bitStringArray(n, epsilon), epsilon, ""));
    for (FilterKind kind : OTHER_KINDS) {
      rows.add(formulaRow(kind, n, epsilon, ""));
    }
    return rows;
  }

  private static MemoryRow graphRow(@Nullable WordGraph graph) {
    return graph == null
        ? new MemoryRow(
            "Word graph", null, 0, "exact; its size depends on the words, so give the list")
        : MemoryRow.exact(
            "Word graph",
            WordGraphFile.structureBytes(graph),
            "exact, with no false positives; frequencies not counted");
  }
}

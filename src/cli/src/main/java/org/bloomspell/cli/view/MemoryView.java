package org.bloomspell.cli.view;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.ListFiles;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.Sizing;
import org.bloomspell.format.internal.FilterHeader;
import org.bloomspell.lab.MemoryReport;
import org.bloomspell.lab.MemoryRow;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.text.WordRules;
import org.jspecify.annotations.Nullable;

/**
 * A memory report, as a table or as JSON.
 *
 * @param dictionary the one that is compared, or null for a list that has none yet
 */
public record MemoryView(MemoryReport report, @Nullable StoredDictionary dictionary) {
  /** An estimated count of keys is out by less than this factor. */
  private static final double ESTIMATE_ERROR = 1.02;

  /** Compares a dictionary, by formula or, given its list, by building each structure. */
  public static MemoryView of(
      StoredDictionary dictionary, @Nullable String list, ListOptions options, Streams streams) {
    if (dictionary.holdsOnlyStems()) {
      throw new Failure(
          "this dictionary is stored as stems and rules, so it has no list of words to compare;"
              + " info gives its size");
    }
    if (list == null) {
      return new MemoryView(MemoryReport.byFormula(dictionary), dictionary);
    }
    Filter filter = dictionary.filter();
    List<String> words = ListFiles.keys(list, options, dictionary.rules(), streams);
    long missing = words.stream().filter(word -> !filter.mightContain(word)).count();
    if (missing > 0) {
      throw new Failure(
          Streams.label(list)
              + ": "
              + NumberFormats.whole(missing)
              + " of its words are not in the filter; name the list that it was built from");
    }
    MemoryReport report =
        MemoryReport.measured(words, dictionary.rules(), filter.targetEpsilon(), filter);
    if (filter.keyCount() > report.keys() * (filter.isKeyCountExact() ? 1 : ESTIMATE_ERROR)) {
      throw new Failure(
          Streams.label(list)
              + ": the filter holds more than this list, "
              + NumberFormats.counted(filter.keyCount(), "word")
              + " against "
              + NumberFormats.whole(report.keys())
              + "; name the list of all its words");
    }
    return new MemoryView(report, dictionary);
  }

  /** Compares the structures that a list could be built into. */
  public static MemoryView ofList(
      String list, ListOptions options, WordRules rules, double epsilon, Streams streams) {
    return new MemoryView(
        MemoryReport.measured(ListFiles.keys(list, options, rules, streams), rules, epsilon, null),
        null);
  }

  /** The fields of {@code compare --json}. */
  record Comparison(
      long words, double targetEpsilon, long probes, String smallest, List<Structure> structures) {}

  /** One way to hold the words. */
  record Structure(
      String name,
      @Nullable BigInteger bytes,
      @Nullable BigInteger measuredBytes,
      @Nullable Double measuredEpsilon,
      String note,
      double expectedEpsilon,
      boolean exact,
      boolean given) {}

  public String json() {
    MemoryRow given = report.given();
    List<Structure> rows =
        report.rows().stream()
            .map(
                row ->
                    new Structure(
                        row.name(),
                        row.bytes(),
                        row.measuredBytes(),
                        row.measuredRate(),
                        row.note(),
                        row.rate(),
                        row.isExact(),
                        row.equals(given)))
            .toList();
    return Json.of(
        new Comparison(
            report.keys(),
            report.epsilon(),
            report.probes(),
            report.smallest(false).orElseThrow().name(),
            rows));
  }

  public void print(Output out) {
    List<MemoryRow> rows =
        Stream.concat(Stream.ofNullable(report.given()), report.rows().stream())
            .distinct()
            .filter(row -> row.size() > 0)
            .toList();
    out.wrapped(
        "",
        "Memory for "
            + NumberFormats.counted(report.keys(), "word")
            + " at ε = "
            + NumberFormats.brief(report.epsilon()));
    new MemoryTable(rows, report, dictionary == null ? 0 : dictionary.filter().keyCount())
        .print(out);
    if (dictionary != null) {
      out.wrapped("> ", describe(dictionary));
    }
    rows.stream()
        .filter(row -> !row.note().isEmpty())
        .forEach(row -> out.wrapped("* ", row.name() + ": " + row.note()));
    if (report.probes() > 0) {
      out.wrapped(
          "",
          "Rates are measured on "
              + NumberFormats.whole(report.probes())
              + " keys that are not in the list.");
    }
    out.wrapped(
        "",
        "Smallest: "
            + named(report.smallest(false).orElseThrow())
            + ". "
            + report
                .smallest(true)
                .map(row -> "Smallest exact: " + named(row) + ".")
                .orElse("None of these is exact; give the list to see those that are."));
  }

  private String describe(StoredDictionary given) {
    Filter filter = given.filter();
    String text =
        "A "
            + filter.kind()
            + " filter. It takes "
            + NumberFormats.whole(FilterHeader.fileBytes(filter))
            + " bytes with the header"
            + (given.hasSections() ? ", and the rest of the dictionary is not counted." : ".");
    if (filter.capacity() <= Math.max(Sizing.MIN_KEYS, filter.keyCount()) * ESTIMATE_ERROR) {
      return text;
    }
    long tight = MemoryReport.tightBytes(filter);
    List<String> passed =
        report.rows().stream()
            .filter(
                row ->
                    !row.name().endsWith(" filter")
                        && row.size() > tight
                        && row.size() < MemoryReport.payloadBytes(filter))
            .map(MemoryView::named)
            .toList();
    return text
        + " It has room for "
        + NumberFormats.counted(filter.capacity(), "word")
        + (passed.isEmpty() ? "" : ", which makes it larger than " + String.join(" and ", passed))
        + ". Sized for the "
        + NumberFormats.whole(filter.keyCount())
        + " that it holds, it would take "
        + NumberFormats.whole(tight)
        + " bytes.";
  }

  private static String named(MemoryRow row) {
    String name = row.name();
    return name.matches("Bloom.*|HashSet")
        ? "the " + name
        : (name.startsWith("This") ? "" : "the ") + name.toLowerCase(Locale.ROOT);
  }
}

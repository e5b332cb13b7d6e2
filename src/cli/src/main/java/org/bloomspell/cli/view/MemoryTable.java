package org.bloomspell.cli.view;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bloomspell.cli.io.Output;
import org.bloomspell.lab.MemoryReport;
import org.bloomspell.lab.MemoryRow;
import org.jspecify.annotations.Nullable;

/** The rows of a memory report, with as many columns as the terminal has room for. */
final class MemoryTable {
  private static final int BAR_WIDTH = 20;
  private static final int NARROWEST_BAR = 9;
  private static final String GAP = "  ";

  /** A heading and its cells. Where room is short, the column that matters least goes first. */
  private record Column(int importance, List<String> cells) {
    int width() {
      return cells.stream().mapToInt(String::length).max().orElse(0);
    }
  }

  private final List<MemoryRow> rows;
  private final List<Column> columns = new ArrayList<>();

  /** Takes the rows to show, of which the first is the one that ratios compare with. */
  MemoryTable(List<MemoryRow> rows, MemoryReport report, long givenKeys) {
    this.rows = rows;
    Predicate<MemoryRow> given = row -> row.equals(report.given());
    add(
        6,
        "",
        row -> (given.test(row) ? "> " : "  ") + row.name() + (row.note().isEmpty() ? "" : " *"));
    add(5, "bytes", row -> bytes(row.bytes()));
    add(
        3,
        "bits/word",
        row ->
            NumberFormats.brief(
                8 * row.size() / Math.max(1, given.test(row) ? givenKeys : report.keys())));
    add(2, "ratio", row -> NumberFormats.brief(row.size() / rows.get(0).size()) + "×");
    if (report.probes() > 0) {
      add(1, "built", row -> bytes(row.measuredBytes()));
    }
    add(
        4,
        "rate",
        row ->
            row.isExact()
                ? "exact"
                : NumberFormats.brief(requireNonNullElse(row.measuredRate(), row.rate())));
  }

  private void add(int importance, String heading, Function<MemoryRow, String> cell) {
    columns.add(
        new Column(
            importance, Stream.concat(Stream.of(heading), rows.stream().map(cell)).toList()));
  }

  private static String bytes(@Nullable BigInteger bytes) {
    if (bytes == null) {
      return "-";
    }
    return bytes.bitLength() > 40
        ? String.format(Locale.ROOT, "%.3g", new BigDecimal(bytes))
        : NumberFormats.whole(bytes);
  }

  void print(Output out) {
    int room = out.columns();
    while (columns.size() > 2 && line(0).length() > room) {
      columns.remove(Collections.min(columns, Comparator.comparingInt(Column::importance)));
    }
    int barWidth = Math.min(BAR_WIDTH, room - line(0).length() - GAP.length());
    boolean bars = barWidth >= NARROWEST_BAR;
    out.line(out.styled(Output.Style.BOLD, line(0) + (bars ? GAP + "log scale" : "")));
    // A bar starts at half of the smallest row, so that this row shows too.
    double zero = rows.stream().mapToDouble(MemoryRow::size).min().orElseThrow() / 2;
    double largest = rows.stream().mapToDouble(MemoryRow::size).max().orElseThrow();
    for (int i = 0; i < rows.size(); i++) {
      double share = Math.log(rows.get(i).size() / zero) / Math.log(largest / zero);
      out.line(
          line(i + 1)
              + (bars ? GAP + "█".repeat((int) Math.max(1, Math.round(barWidth * share))) : ""));
    }
  }

  private String line(int row) {
    StringBuilder line = new StringBuilder();
    for (Column column : columns) {
      String cell = column.cells().get(row);
      String padding = " ".repeat(column.width() - cell.length());
      line.append(line.isEmpty() ? cell + padding : GAP + padding + cell);
    }
    return line.toString();
  }
}

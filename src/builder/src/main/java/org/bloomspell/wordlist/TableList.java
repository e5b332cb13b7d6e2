package org.bloomspell.wordlist;

import static java.util.Objects.requireNonNull;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.bloomspell.encoding.Lines;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.spell.ListFormat;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.text.Letters;
import org.jspecify.annotations.Nullable;

/** Reads one column of a CSV or TSV table. */
final class TableList {
  private static final String SEPARATORS = "\t;,|";
  private static final int SAMPLE_ROWS = 200;

  /** The commas of a number that spaces have lined up separate nothing. */
  private static final Pattern LINED_UP_NUMBER = Pattern.compile("  \\d{1,3}(,\\d{3})++(?= )");

  /** What a spreadsheet exports for a formula that failed. */
  private static final Pattern ERROR_VALUE =
      Pattern.compile("#(N/A|NAME\\?|(DIV/0|NULL|NUM|REF|SPILL|VALUE)!)");

  /** A row's trimmed cells, and the line on which it ends. */
  record Row(List<String> cells, long line) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  private final RowLimit limit;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final boolean verbatim;
  private final boolean spaced;
  private final boolean aligned;
  private final Entries entries;

  private TableList(Reader reader, CSVFormat format, boolean aligned, Entries entries)
      throws IOException {
    this.limit = new RowLimit(reader);
    this.parser = format.parse(limit);
    this.records = parser.iterator();
    this.verbatim = entries.isVerbatim();
    this.aligned = aligned;
    this.spaced = format.getDelimiterString().equals(" ");
    this.entries = entries;
  }

  static void read(
      Reader reader, Sample sample, ListFormat format, ListOptions options, Entries entries)
      throws IOException {
    char separator = separator(sample);
    boolean aligned = separator == ' ';
    if (separator == 0) {
      boolean spaced =
          (options.column() != null || options.countColumn() != null)
              && sample.mostly(line -> line.contains(" "));
      separator = format == ListFormat.TSV ? '\t' : spaced ? ' ' : ',';
    }
    CSVFormat.Builder dialect =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(!entries.isVerbatim() && separator != ' ');
    if (!entries.isVerbatim() && !entries.takesPhrases()) {
      dialect.setCommentMarker('#');
    }
    // Most TSV has no quoting, and then a quote is an ordinary character.
    if (separator == '\t' && sample.count(line -> line.matches("(.*\t)?\"[^\t]+\"(\t.*)?")) == 0) {
      dialect.setQuote(null);
    }
    new TableList(reader, dialect.get(), aligned, entries).readRows(options);
  }

  /** Returns the separator that most lines have, or 0 if none does. */
  static char separator(Sample sample) {
    if (sample.first().matches("\"?sep=.\"?")) {
      return sample.first().charAt(sample.first().indexOf('=') + 1);
    }
    if (isAligned(sample)) {
      return ' ';
    }
    char best = 0;
    long most = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      long lines =
          sample.count(
              line -> hasUnquoted(LINED_UP_NUMBER.matcher(line).replaceAll(""), separator));
      if (lines > most && 2 * lines >= sample.lines().size()) {
        best = separator;
        most = lines;
      }
    }
    return best;
  }

  /**
   * Returns whether spaces line the lines up in three or more columns. Commas are then inside
   * numbers.
   */
  private static boolean isAligned(Sample sample) {
    int columns = sample.first().split(" +", -1).length;
    return columns >= 3
        && sample.lines().size() > 1
        && sample.mostly(line -> line.contains("  "))
        && sample.lines().stream()
            .map(line -> List.of(line.split(" +", -1)))
            .allMatch(
                cells ->
                    cells.size() == columns
                        && cells.stream()
                            .allMatch(
                                cell ->
                                    Counts.isNumber(cell)
                                        || cell.chars()
                                            .noneMatch(c -> SEPARATORS.indexOf(c) >= 0)));
  }

  private static boolean hasUnquoted(String line, char separator) {
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (!quoted && line.charAt(i) == separator) {
        return true;
      }
    }
    return false;
  }

  private void readRows(ListOptions options) throws IOException {
    List<Row> sample = new ArrayList<>();
    Row row = next();
    for (; row != null && sample.size() < SAMPLE_ROWS; row = next()) {
      sample.add(row);
    }
    if (sample.size() == 1
        && options.column() == null
        && TableLayout.isRowOfWords(sample.get(0), entries.takesPhrases())) {
      for (String cell : sample.get(0).cells()) {
        entries.add(cell, 0, 1);
      }
    } else if (!sample.isEmpty()) {
      TableLayout layout = new TableLayout(sample, options, entries.takesPhrases());
      entries.describe(layout.describe());
      for (int i = 0; i < sample.size(); i++) {
        take(sample.get(i), layout, i < layout.firstDataRow());
      }
      for (; row != null; row = next()) {
        take(row, layout, false);
      }
    }
  }

  private void take(Row row, TableLayout layout, boolean above) throws BadInputException {
    String word = row.cell(layout.wordColumn());
    if (aligned && !above && row.cells().size() != layout.width()) {
      throw new BadInputException(
          "line "
              + row.line()
              + ": spaces do not part it into "
              + layout.width()
              + " columns, as they do the first lines; save the table as CSV");
    }
    if (above
        || layout.isFurniture(row)
        || (!verbatim && word.startsWith("#") && ERROR_VALUE.matcher(word).matches())) {
      entries.skip();
    } else {
      entries.add(word, Counts.parse(row.cell(layout.countColumn())), row.line());
    }
  }

  private @Nullable Row next() throws IOException {
    try {
      while (records.hasNext()) {
        limit.startRow();
        CSVRecord record = records.next();
        skipComment(record.getComment());
        Stream<String> cells = record.stream().map(cell -> verbatim ? cell : Letters.trim(cell));

        Row row =
            new Row(
                cells.filter(cell -> !spaced || !cell.isEmpty()).toList(),
                parser.getCurrentLineNumber());
        if (!verbatim && entries.takesPhrases() && Sample.isComment(row.cell(0), true)) {
          entries.skipComments(1);
          continue;
        }
        if (row.filled() > 0
            && !row.cell(0).startsWith("sep=")
            && (verbatim || !row.cell(0).startsWith(Sample.FENCE))) {
          return row;
        }
        entries.skip();
      }
      skipComment(parser.getTrailerComment());
      return null;
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException broken) {
        throw new BadInputException(
            "broken quoting: "
                + broken.getMessage()
                + "; close the quote, or double one that is part of a cell",
            e);
      }
      throw requireNonNull(e.getCause());
    }
  }

  private void skipComment(@Nullable String lines) {
    entries.skipComments(lines == null ? 0 : lines.split("\n", -1).length);
  }

  /** Stops an unclosed quote from drawing the rest of the file into memory. */
  private static final class RowLimit extends FilterReader {
    private long sinceRow;

    RowLimit(Reader reader) {
      super(reader);
    }

    void startRow() {
      sinceRow = 0;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int read = in.read(target, offset, length);
      sinceRow += read;
      if (sinceRow > Lines.MAX_LENGTH) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "a row is longer than the limit of %,d characters; look for an unclosed quote",
                Lines.MAX_LENGTH));
      }
      return read;
    }
  }
}

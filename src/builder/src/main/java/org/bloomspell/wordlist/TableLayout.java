package org.bloomspell.wordlist;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.spell.ListOptions;
import org.bloomspell.wordlist.TableList.Row;
import org.jspecify.annotations.Nullable;

/** Works out from a table's first rows where its data starts, and which column has the words. */
final class TableLayout {
  private static final int MAX_TITLE_ROWS = 10;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?|summe|gesamt");

  private static final Pattern SPOILED_NUMBER =
      Pattern.compile("(?i)n/?a|nan|-?inf(inity)?|null|none|[-?–—]+|#.+|.*\\p{Nd}.*");

  private final List<String> header;
  private final List<Row> data;
  private final boolean phrases;
  private final int width;
  private final int firstDataRow;
  private final int wordColumn;
  private final int countColumn;

  TableLayout(List<Row> rows, ListOptions options, boolean phrases) throws BadInputException {
    this.phrases = phrases;
    int top = firstTableRow(rows, options);
    List<Row> below = rows.subList(top + 1, rows.size());
    width =
        rows.subList(top, rows.size()).stream().mapToInt(row -> row.cells().size()).max().orElse(1);
    Boolean chosen = options.header();
    boolean headed = chosen != null ? chosen : isHeader(rows.get(top), below, options);
    header = headed ? rows.get(top).cells() : List.of();
    firstDataRow = headed ? top + 1 : top;
    data = rows.subList(firstDataRow, rows.size());
    wordColumn = findWords(options.column());
    countColumn =
        CountColumn.choose(
            names(),
            IntStream.range(0, width)
                .mapToObj(
                    column ->
                        column != wordColumn && isNumeric(data, column)
                            ? numbers(data, column)
                            : List.<Double>of())
                .toList(),
            options.countColumn());
    if (chosen == null && !headed && standsOut(rows.get(top), below)) {
      throw new UnclearListException(
          "cannot tell whether the first row, "
              + Entries.quote(String.join(", ", rows.get(top).cells()))
              + ", is a header",
          List.of(Setting.HEADER.on(), Setting.NO_HEADER.on()),
          "remove any header");
    }
  }

  /** Returns whether a lone row is a list written as apple,pear,plum. */
  static boolean isRowOfWords(Row row, boolean phrases) {
    boolean header =
        FieldNames.entry(row.cells(), phrases) >= 0 && FieldNames.count(row.cells()) >= 0;
    return row.filled() > 1
        && !header
        && FieldNames.word(row.cells()) != 0
        && row.cells().stream().noneMatch(cell -> cell.contains(" ") || Counts.isNumber(cell));
  }

  private List<String> names() {
    return IntStream.range(0, width).mapToObj(i -> i < header.size() ? header.get(i) : "").toList();
  }

  String describe() {
    return " (words in column "
        + (wordColumn + 1)
        + (countColumn < 0 ? ", no counts" : ", counts in column " + (countColumn + 1))
        + (header.isEmpty() ? ", no header)" : ", under a header)");
  }

  int width() {
    return width;
  }

  int firstDataRow() {
    return firstDataRow;
  }

  int wordColumn() {
    return wordColumn;
  }

  int countColumn() {
    return countColumn;
  }

  /** Returns whether a row repeats the header, sums the table up, or is a note below it. */
  boolean isFurniture(Row row) {
    if (header.size() > 1 && row.cells().equals(header)) {
      return true;
    }
    String word = row.cell(wordColumn);
    if (countColumn >= 0 && row.filled() == 1 && word.contains(" ")) {
      return true;
    }
    if (countColumn < 0
        || data.size() < 3
        || !row.equals(data.get(data.size() - 1))
        || !TOTAL.matcher(word).matches()) {
      return false;
    }
    double sum = numbers(data, countColumn).stream().mapToDouble(Double::doubleValue).sum();
    return Math.abs(sum - 2 * Counts.parse(row.cell(countColumn))) < 1;
  }

  /** Passes titles: rows above a named header, or rows with one cell above wider ones. */
  private int firstTableRow(List<Row> rows, ListOptions options) {
    int limit = Math.min(MAX_TITLE_ROWS, rows.size() - 1);
    boolean wide = 2 * rows.stream().filter(row -> row.filled() > 1).count() >= rows.size();
    for (int i = 0; i < limit && !Boolean.FALSE.equals(options.header()); i++) {
      Row row = rows.get(i);
      if (row.filled() > 1
          && namesWords(row, options)
          && row.cells().stream().noneMatch(Counts::isNumber)
          && (i == 0 || FieldNames.count(row.cells()) >= 0)) {
        return i;
      }
    }
    int top = 0;
    while (top < limit
        && rows.get(top).filled() == 1
        && (wide
            || (String.join("", rows.get(top).cells()).contains(" ")
                && namesWords(rows.get(top + 1), options)))) {
      top++;
    }
    // A single word above a table with no header is a data row whose other cells are blank.
    boolean titled =
        top > 0
            && (String.join("", rows.get(0).cells()).contains(" ")
                || rows.get(0).cells().size() == 1
                || rows.get(top).cells().stream().noneMatch(Counts::isNumber));
    return titled ? top : 0;
  }

  private boolean namesWords(Row row, ListOptions options) {
    String column = options.column();
    return row.cells().stream().anyMatch(cell -> FieldNames.namesEntries(cell, phrases))
        || (column != null
            && !Counts.isNumber(column)
            && FieldNames.chosen(row.cells(), column) >= 0);
  }

  private boolean isHeader(Row first, List<Row> below, ListOptions options) {
    boolean numbers = false;
    for (int column = 0; column < width; column++) {
      if (isNumeric(below, column)) {
        String cell = first.cell(column);
        boolean value =
            Counts.isNumber(cell)
                || (SPOILED_NUMBER.matcher(cell).matches()
                    && FieldNames.count(List.of(cell)) < 0
                    && !namesWords(first, options));
        if (!cell.isEmpty() && !value) {
          return true;
        }
        numbers |= value;
      }
    }
    return !numbers
        && (namesWords(first, options)
            || (first.filled() > 1 && FieldNames.count(first.cells()) >= 0 && below.isEmpty()));
  }

  /**
   * With no numbers to go by, a first row of text cannot be distinguished from a header in every
   * case.
   */
  private boolean standsOut(Row first, List<Row> below) {
    if (below.isEmpty() || first.cells().stream().anyMatch(Counts::isNumber)) {
      return false;
    }
    boolean onlyCapital =
        isCapitalised(first.cell(wordColumn))
            && below.stream().noneMatch(row -> isCapitalised(row.cell(wordColumn)));
    return onlyCapital
        || IntStream.range(0, width)
            .anyMatch(
                column ->
                    isPhrases(below, column) != first.cell(column).contains(" ")
                        && !first.cell(column).isEmpty());
  }

  private static boolean isCapitalised(String cell) {
    return !cell.isEmpty() && Character.isUpperCase(cell.codePointAt(0));
  }

  private int findWords(@Nullable String choice) throws BadInputException {
    List<String> names = names();
    int named =
        choice == null ? FieldNames.entry(header, phrases) : FieldNames.chosen(names, choice);
    if (named >= 0) {
      return named;
    }
    List<Integer> texts =
        IntStream.range(0, width)
            .filter(
                column ->
                    !isNumeric(data, column)
                        && data.stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .boxed()
            .toList();
    // Only one shape settles it: a column of single words, and then their definitions.
    boolean defined =
        !phrases
            && !texts.isEmpty()
            && !isPhrases(data, texts.get(0))
            && texts.stream().skip(1).allMatch(column -> isPhrases(data, column));
    if (choice == null && (texts.size() <= 1 || (defined && header.isEmpty()))) {
      return texts.isEmpty() ? 0 : texts.get(0);
    }
    Row shown = header.isEmpty() ? data.get(0) : new Row(header, 0);
    String columns =
        IntStream.range(0, Math.min(width, 8))
            .mapToObj(i -> (i + 1) + " " + Entries.quote(shown.cell(i)))
            .collect(Collectors.joining(", "));
    throw new UnclearListException(
        (choice == null
                ? "cannot tell which column holds the words"
                : "no column " + Entries.quote(choice))
            + " among "
            + columns,
        texts.stream()
            .map(column -> Setting.COLUMN.to(FieldNames.choiceOf(names, column)))
            .toList(),
        "keep only the column of words");
  }

  private static List<Double> numbers(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> Counts.parse(row.cell(column)))
        .filter(Double::isFinite)
        .toList();
  }

  private static boolean isNumeric(List<Row> rows, int column) {
    return 2L * numbers(rows, column).size()
        > rows.stream().filter(row -> !row.cell(column).isEmpty()).count();
  }

  private static boolean isPhrases(List<Row> rows, int column) {
    return 2 * rows.stream().filter(row -> row.cell(column).contains(" ")).count() > rows.size();
  }
}

package org.bloomspell.wordlist;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bloomspell.advice.Advice.Setting;
import org.bloomspell.failure.BadInputException;
import org.bloomspell.failure.Message;
import org.jspecify.annotations.Nullable;

/** Chooses which column of a table, or field of a record, says how often a word occurs. */
final class CountColumn {
  private CountColumn() {}

  /**
   * Returns the one that the user chose, else one that is named as a count, else the largest that
   * has no name and is shaped like one, else −1.
   *
   * @param names each column's name, which is empty if it has none
   * @param numbers each column's first numbers, of which a column of text has none
   */
  static int choose(List<String> names, List<List<Double>> numbers, @Nullable String choice)
      throws BadInputException {
    List<Integer> numeric =
        IntStream.range(0, names.size())
            .filter(column -> !numbers.get(column).isEmpty())
            .boxed()
            .toList();
    if (choice != null) {
      int chosen = FieldNames.chosen(names, choice);
      if (!numeric.contains(chosen)) {
        throw new BadInputException(
            Message.of(
                "no column of numbers is " + Entries.quote(choice),
                numeric.isEmpty()
                    ? "; the list has none"
                    : Message.of(
                        "; use ",
                        Message.joining(
                            ", or ",
                            numeric.stream()
                                .map(
                                    column ->
                                        Setting.COUNT_COLUMN.to(FieldNames.choiceOf(names, column)))
                                .toList()))));
      }
      return chosen;
    }
    for (int column : numeric) {
      if (FieldNames.isCount(names.get(column))) {
        return column;
      }
    }
    List<Integer> shaped =
        numeric.stream()
            .filter(column -> mayBeCounts(names.get(column), numbers.get(column)))
            .toList();
    return shaped.stream()
        .max(
            Comparator.<Integer, Boolean>comparing(column -> !areYears(numbers.get(column)))
                .thenComparing(column -> areWhole(numbers.get(column)))
                .thenComparingDouble(
                    column -> numbers.get(column).stream().mapToDouble(Double::doubleValue).sum()))
        .orElse(-1);
  }

  /** Identifiers and prices look like counts, so a column that has any other name is not taken. */
  private static boolean mayBeCounts(String name, List<Double> numbers) {
    boolean logarithms = numbers.stream().allMatch(number -> number < 0);
    return name.isEmpty()
        && !Counts.areRanks(numbers)
        && (logarithms || numbers.stream().allMatch(number -> number >= 0));
  }

  private static boolean areWhole(List<Double> numbers) {
    return numbers.stream().allMatch(number -> number == Math.rint(number));
  }

  private static boolean areYears(List<Double> numbers) {
    return areWhole(numbers)
        && numbers.stream().allMatch(number -> number >= 1400 && number <= 2100);
  }
}

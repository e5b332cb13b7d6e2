package org.bloomspell.cli.io;

import java.util.List;
import org.bloomspell.advice.Advice;
import org.bloomspell.io.Resources;

/** Rewords the library's advice in terms of the options that the command line has for it. */
public final class OptionAdvice {
  private OptionAdvice() {}

  /** Takes a message of any origin. One that has none of the library's advice stays as it is. */
  public static String addedTo(String message) {
    String reworded = message;
    for (String[] row : Table.ROWS) {
      int at = reworded.lastIndexOf(row[0]);
      if (at > 0 && !reworded.startsWith(row[1], at)) {
        reworded = reworded.substring(0, at) + row[1] + reworded.substring(at + row[0].length());
      }
    }
    return reworded;
  }

  /** Returns advice as the option to type, quoted for a shell. */
  public static String option(Advice advice) {
    String value = advice.value();
    if (value.isEmpty() && advice.setting() != Advice.Setting.POINTER) {
      return "--" + advice.setting();
    }
    String quoted =
        value.matches("[\\p{L}\\p{N}_./-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
    return "--" + advice.setting() + (value.startsWith("-") ? "=" : " ") + quoted;
  }

  /** Loads the table on first use. */
  private static final class Table {
    static final List<String[]> ROWS =
        Resources.lines(OptionAdvice.class, "option-advice.tsv").stream()
            .map(line -> line.split("\t", -1))
            .toList();
  }
}

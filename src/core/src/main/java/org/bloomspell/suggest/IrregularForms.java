package org.bloomspell.suggest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bloomspell.io.Resources;

/** What a regular ending on an irregular English word stands for: "run" plus "ed" means "ran". */
public final class IrregularForms {
  private static final String TABLE = "english-irregulars.txt";

  /** Reads the table on first use. It is missing where the core is used alone. */
  private static final class Table {
    static final Map<String, String> LINES = new HashMap<>();

    static {
      byte[] table = EnglishData.find(TABLE);
      if (table != null) {
        for (String line : Resources.lines(table)) {
          int space = line.indexOf(' ');
          LINES.put(line.substring(0, space), line.substring(space + 1));
        }
      }
    }
  }

  private IrregularForms() {}

  /** Takes a word in lower case, and returns the likeliest form first. */
  public static List<String> of(String typed) {
    boolean inflected =
        typed.endsWith("ed")
            || typed.endsWith("s")
            || typed.endsWith("er")
            || typed.endsWith("est");
    String forms = inflected ? Table.LINES.get(typed) : null;
    return forms == null ? List.of() : List.of(forms.split(" ", -1));
  }
}

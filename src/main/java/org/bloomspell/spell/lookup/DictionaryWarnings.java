package org.bloomspell.spell.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bloomspell.filter.Filter;

/** Says why a dictionary's answers are worse than it was built to give. */
public final class DictionaryWarnings {
  private DictionaryWarnings() {}

  /** Returns every warning. */
  public static List<String> of(FilterDictionary dictionary) {
    Filter filter = dictionary.filter();
    List<String> warnings = new ArrayList<>();

    if (Capacity.isOverfull(filter)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "it holds %,d words and was sized for %,d, so its false-positive rate is %.2g;"
                  + " rebuild it with a capacity for them all",
              filter.keyCount(),
              filter.capacity(),
              filter.expectedFpp()));
    }
    return warnings;
  }
}

package org.bloomspell.spell.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.StoredFilter;

/** Says why a dictionary's answers are worse than it was built to give. */
public final class DictionaryWarnings {
  private DictionaryWarnings() {}

  /** Returns a warning if it was built with a parts file, and has been loaded without one. */
  public static Optional<String> missingParts(FilterDictionary dictionary) {
    return dictionary.parts().isEmpty() && StoredFilter.of(dictionary.filter()).hasParts()
        ? Optional.of(
            "its .parts file is missing, so compounds and elided words are unknown; copy that file"
                + " beside it")
        : Optional.empty();
  }

  /** Returns every warning. */
  public static List<String> of(FilterDictionary dictionary) {
    Filter filter = dictionary.filter();
    List<String> warnings = new ArrayList<>();
    missingParts(dictionary).ifPresent(warnings::add);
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

package org.bloomspell.suggest;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFile;

/**
 * Coarse counts in an ordinary filter, after Talbot and Osborne (2007). A key of level 3 is stored
 * as "KEY 1", "KEY 2" and "KEY 3", and a lookup climbs until it fails. So a level is never too low,
 * and is too high by n at the filter's rate to the power n.
 */
public final class CountFilter {
  private static final int HIGHEST = 24;

  private final StoredFilter filter;

  private CountFilter(Filter filter) {
    this.filter = StoredFilter.of(filter);
  }

  /** Loads a filter that ships beside a class. */
  public static CountFilter beside(Class<?> owner, String name) {
    try {
      return new CountFilter(FilterFile.readResource(owner, name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns 0 for a key that is absent. */
  public int level(String key) {
    StringBuilder probe = new StringBuilder(key.length() + 3).append(key).append(' ');
    int level = 0;
    while (level < HIGHEST && filter.holds(probe.append(level + 1).toString())) {
      probe.setLength(key.length() + 1);
      level++;
    }
    return level;
  }
}

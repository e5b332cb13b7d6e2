package org.bloomspell.spell;

import java.util.List;
import org.bloomspell.filter.Filter;

/** What came of adding words to a saved dictionary. */
public final class Addition {
  private final Filter filter;
  private final long words;
  private final long newWords;
  private final boolean saved;
  private final List<String> notices;

  Addition(Filter filter, long words, long newWords, boolean saved, List<String> notices) {
    this.filter = filter;
    this.words = words;
    this.newWords = newWords;
    this.saved = saved;
    this.notices = notices;
  }

  /** Returns the filter with the words in it, whether or not it was saved. */
  public Filter filter() {
    return filter;
  }

  /** Returns how many different words were given. */
  public long words() {
    return words;
  }

  /** Returns how many of them the filter did not know. */
  public long newWords() {
    return newWords;
  }

  /** Returns false if the files were left alone, because the words would overfill the filter. */
  public boolean wasSaved() {
    return saved;
  }

  /** Returns notices for people, such as that the word graph could not be kept in step. */
  public List<String> notices() {
    return notices;
  }
}

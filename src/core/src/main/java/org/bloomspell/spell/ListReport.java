package org.bloomspell.spell;

import java.util.List;
import org.bloomspell.lexicon.ListSummary;

/** How a list was read. */
public final class ListReport {
  private final ListSummary summary;
  private final long capitalForms;
  private final List<String> notices;

  ListReport(ListSummary summary, long capitalForms, List<String> notices) {
    this.summary = summary;
    this.capitalForms = capitalForms;
    this.notices = notices;
  }

  /** Returns the format's name, for people. */
  public String format() {
    return summary.format();
  }

  /** Returns the encoding's name. */
  public String encoding() {
    return summary.encoding();
  }

  /** Returns how many words it gave, repeats included. */
  public long entries() {
    return summary.entries();
  }

  /** Returns how many blank entries, comments and headers were left out. */
  public long skipped() {
    return summary.skipped();
  }

  /** Returns how many forms in capitals were added beside their words, as IPHONE is for iPhone. */
  public long capitalForms() {
    return capitalForms;
  }

  /** Returns notices for people, such as that the list was not UTF-8. */
  public List<String> notices() {
    return notices;
  }
}

package org.bloomspell.filter.internal;

import org.jspecify.annotations.Nullable;

/** What the layers above know of a filter, for as long as it is in memory. */
public final class FilterNotes {
  /** What a builder keeps with it, such as its word graph. */
  public volatile @Nullable Object attachment;

  /** Whether it is one half of a dictionary, whose compounds are in a parts file. */
  public volatile boolean hasParts;

  /** Whether the words of its dictionary are in the parts file, as stems and rules. */
  public volatile boolean needsParts;

  /** Whether its size was chosen, and not derived from a target rate. */
  public volatile boolean fixedSize;

  FilterNotes copy() {
    FilterNotes twin = new FilterNotes();
    twin.attachment = attachment;
    twin.hasParts = hasParts;
    twin.needsParts = needsParts;
    twin.fixedSize = fixedSize;
    return twin;
  }
}

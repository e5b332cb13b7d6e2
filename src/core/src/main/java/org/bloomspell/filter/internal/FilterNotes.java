package org.bloomspell.filter.internal;

/**
 * What is true of a filter besides its shape and its bits.
 *
 * @param hasParts whether its dictionary also has compounds, which the filter alone does not know
 * @param needsParts whether its dictionary keeps its words as stems and rules
 * @param fixedSize whether its size was chosen, and not derived from a target rate
 */
public record FilterNotes(boolean hasParts, boolean needsParts, boolean fixedSize) {
  static final FilterNotes NONE = new FilterNotes(false, false, false);
  public static final FilterNotes OF_FIXED_SIZE = new FilterNotes(false, false, true);
}

package org.bloomspell.format.internal;

import java.util.Map;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.FilterNotes;
import org.bloomspell.filter.internal.KeyStyle;
import org.bloomspell.filter.internal.Shape;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFormatException;

/** Converts between a filter and the header that describes it. */
public final class FilterHeader {
  /**
   * The kinds by their numbers in a file. Number 6 is never assigned, so that tests can use it as
   * unknown.
   */
  private static final Map<Integer, FilterKind> KINDS =
      Map.of(
          1,
          FilterKind.CLASSIC,
          2,
          FilterKind.PARTITIONED,
          3,
          FilterKind.BLOCKED,
          4,
          FilterKind.COUNTING,
          5,
          FilterKind.FUSE,
          7,
          FilterKind.COMPACT);

  /** A private-use subtag, since a new flag would make released readers refuse the file. */
  private static final String PARTS_MARK = "-x-parts";

  private static final String UNDETERMINED = "und";

  private FilterHeader() {}

  public static Header of(StoredFilter filter) {
    Shape shape = filter.shape();
    int flags =
        (shape.style().verbatim() ? Header.VERBATIM : 0)
            | (shape.style().ignoreCase() ? Header.IGNORE_CASE : 0)
            | (filter.notes().needsParts() ? Header.NEEDS_PARTS : 0)
            | (filter.isKeyCountExact() ? 0 : Header.ESTIMATED_COUNT);
    return new Header(
        KINDS.keySet().stream()
            .filter(number -> KINDS.get(number) == shape.kind())
            .findAny()
            .orElseThrow(),
        flags,
        shape.hashes(),
        shape.seed(),
        shape.bits(),
        filter.keyCount(),
        shape.capacity(),
        shape.targetEpsilon(),
        shape.parameter(),
        filter.notes().hasParts() ? marked(shape.style().language()) : shape.style().language());
  }

  /** Returns the size of a file that holds only this filter. */
  public static long fileBytes(Filter filter) {
    return of(StoredFilter.of(filter)).fileBytes();
  }

  private static String marked(String language) {
    String marked = (language.isEmpty() ? UNDETERMINED : language) + PARTS_MARK;
    return marked.length() <= KeyStyle.MAX_LANGUAGE_LENGTH
        ? marked
        : marked(language.substring(0, language.lastIndexOf('-')));
  }

  private static String unmarked(String tag) {
    if (!tag.endsWith(PARTS_MARK)) {
      return tag;
    }
    String language = tag.substring(0, tag.length() - PARTS_MARK.length());
    return language.equals(UNDETERMINED) ? "" : language;
  }

  public static Shape shape(Header header) throws FilterFormatException {
    for (Section section : Section.values()) {
      if (section.kind() == header.kind()) {
        throw FormatErrors.notAFilter(
            "it holds only a dictionary's "
                + section.title()
                + ", so name that dictionary's .bloom file");
      }
    }
    FilterKind kind = KINDS.get(header.kind());
    if (kind == null) {
      throw FormatErrors.tooNew("filter kind " + header.kind());
    }
    KeyStyle style =
        new KeyStyle(
            (header.flags() & Header.VERBATIM) != 0,
            (header.flags() & Header.IGNORE_CASE) != 0,
            unmarked(header.language()));
    Shape shape =
        new Shape(
            kind,
            header.bits(),
            header.hashes(),
            header.seed(),
            header.capacity(),
            header.targetEpsilon(),
            header.parameter(),
            style);
    if (!shape.isValid()) {
      throw FormatErrors.corrupt("the header describes an impossible " + shape.kind() + " filter");
    }
    return shape;
  }

  public static Filter filter(Header header, Shape shape, Bits bits) throws FilterFormatException {
    FilterNotes notes =
        new FilterNotes(
            header.language().endsWith(PARTS_MARK),
            (header.flags() & Header.NEEDS_PARTS) != 0,
            false);
    try {
      return StoredFilter.of(
          shape, bits, header.keys(), (header.flags() & Header.ESTIMATED_COUNT) == 0, notes);
    } catch (IllegalArgumentException impossible) {
      throw FormatErrors.corrupt("its table of endings is impossible");
    }
  }
}

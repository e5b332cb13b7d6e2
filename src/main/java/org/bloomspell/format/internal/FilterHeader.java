package org.bloomspell.format.internal;

import java.util.List;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.Bits;
import org.bloomspell.filter.internal.KeyStyle;
import org.bloomspell.filter.internal.Shape;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.FilterFormatException;

/** Converts between a filter and the header that describes it. */
public final class FilterHeader {
  /** A kind's number in the file is its place here plus one, for good. */
  private static final List<FilterKind> KINDS =
      List.of(
          FilterKind.CLASSIC,
          FilterKind.PARTITIONED,
          FilterKind.BLOCKED,
          FilterKind.COUNTING,
          FilterKind.FUSE);

  /** A private-use subtag, since a new flag would make released readers refuse the file. */
  private static final String PARTS_MARK = "-x-parts";

  private static final String UNDETERMINED = "und";

  private FilterHeader() {}

  public static Header of(StoredFilter filter) {
    Shape shape = filter.shape();
    int flags =
        (shape.style().verbatim() ? Header.VERBATIM : 0)
            | (shape.style().ignoreCase() ? Header.IGNORE_CASE : 0)
            | (filter.isKeyCountExact() ? 0 : Header.ESTIMATED_COUNT);
    return new Header(
        KINDS.indexOf(shape.kind()) + 1,
        flags,
        shape.hashes(),
        shape.seed(),
        shape.bits(),
        filter.keyCount(),
        shape.capacity(),
        shape.targetFpp(),
        shape.parameter(),
        filter.hasParts() ? marked(shape.style().language()) : shape.style().language());
  }

  private static String marked(String language) {
    String marked = (language.isEmpty() ? UNDETERMINED : language) + PARTS_MARK;
    return marked.length() <= KeyStyle.MAX_LANGUAGE_LENGTH ? marked : language;
  }

  private static String unmarked(String tag) {
    if (!tag.endsWith(PARTS_MARK)) {
      return tag;
    }
    String language = tag.substring(0, tag.length() - PARTS_MARK.length());
    return language.equals(UNDETERMINED) ? "" : language;
  }

  public static Shape shape(Header header) throws FilterFormatException {
    if (header.kind() == Header.WORD_GRAPH || header.kind() == Header.PARTS) {
      throw FormatErrors.notAFilter(
          "it holds "
              + (header.kind() == Header.PARTS ? "parts of words" : "suggestions")
              + ", so name the .bloom file beside it");
    }
    if (header.kind() < 1 || header.kind() > KINDS.size()) {
      throw FormatErrors.tooNew("filter kind " + header.kind());
    }
    KeyStyle style =
        new KeyStyle(
            (header.flags() & Header.VERBATIM) != 0,
            (header.flags() & Header.IGNORE_CASE) != 0,
            unmarked(header.language()));
    Shape shape =
        new Shape(
            KINDS.get(header.kind() - 1),
            header.bits(),
            header.hashes(),
            header.seed(),
            header.capacity(),
            header.targetFpp(),
            header.parameter(),
            style);
    if (!shape.isValid()) {
      throw FormatErrors.corrupt("the header describes an impossible " + shape.kind() + " filter");
    }
    return shape;
  }

  public static Filter filter(Header header, Shape shape, Bits bits) {
    StoredFilter filter =
        StoredFilter.of(shape, bits, header.keys(), (header.flags() & Header.ESTIMATED_COUNT) == 0);
    filter.setHasParts(header.language().endsWith(PARTS_MARK));
    return filter;
  }
}

package org.bloomspell.cli.view;

import java.util.Locale;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.Output;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.KeyStyle;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.internal.FilterHeader;
import org.bloomspell.format.internal.Header;
import org.bloomspell.spell.internal.FilterDictionary;

/** What {@code info} says of a filter. */
public final class InfoView {
  private InfoView() {}

  public static String json(FilterDictionary dictionary) {
    StoredFilter filter = StoredFilter.of(dictionary.filter());
    KeyStyle style = filter.shape().style();
    return Json.of(
        Json.object(
            "kind",
            filter.kind().toString(),
            "words",
            filter.keyCount(),
            "wordsEstimated",
            !filter.isKeyCountExact(),
            "capacity",
            filter.capacity(),
            "bits",
            filter.bitSize(),
            "hashes",
            filter.hashCount(),
            "seed",
            Long.toUnsignedString(filter.shape().seed()),
            "targetEpsilon",
            filter.targetFpp(),
            "expectedEpsilon",
            filter.expectedFpp(),
            "fill",
            filter.fill(),
            "estimatedWords",
            filter.estimatedKeys(),
            "fileBytes",
            fileBytes(filter),
            "verbatim",
            style.verbatim(),
            "locale",
            style.language().isEmpty() ? null : style.language(),
            "suggestions",
            dictionary.graph() != null,
            "formatVersion",
            Header.VERSION));
  }

  public static void print(FilterDictionary dictionary, Output out) {
    StoredFilter filter = StoredFilter.of(dictionary.filter());
    row(out, "kind", filter.kind() + ", " + filter.shape().style().describe());
    summary(filter, out);
    row(out, "capacity", Figures.counted(filter.capacity(), "word"));
    row(out, "fill", String.format(Locale.ROOT, "%.2f%%", 100 * filter.fill()));
    row(
        out,
        "estimated words",
        Figures.whole(filter.estimatedKeys())
            + (filter.kind() == FilterKind.FUSE ? "" : " (from the fill)"));
    row(out, "seed", Long.toUnsignedString(filter.shape().seed()));
    row(out, "suggestions", dictionary.suggestionWarning().orElse("from its word graph"));
  }

  /** Prints the lines that also end a build. */
  public static void summary(Filter filter, Output out) {
    row(
        out,
        "words",
        Figures.whole(filter.keyCount()) + (filter.isKeyCountExact() ? "" : " (an estimate)"));
    row(
        out,
        "bits",
        Figures.whole(filter.bitSize())
            + " ("
            + Figures.brief((double) filter.bitSize() / Math.max(1, filter.keyCount()))
            + " a word)");
    row(out, "hashes", String.valueOf(filter.hashCount()));
    row(out, "size", Figures.whole(fileBytes(filter)) + " bytes");
    row(
        out,
        "expected rate",
        Figures.brief(filter.expectedFpp())
            + " (target "
            + Figures.brief(filter.targetFpp())
            + ")");
  }

  public static void row(Output out, String name, String value) {
    out.line(String.format("  %-17s%s", name, Output.visible(value)));
  }

  private static long fileBytes(Filter filter) {
    return FilterHeader.of(StoredFilter.of(filter)).fileBytes();
  }

  /** Says how far past capacity a filter is, and how to mend that. */
  public static String pastCapacity(Filter filter) {
    return "past its capacity of "
        + Figures.counted(filter.capacity(), "word")
        + ", the expected rate is "
        + Figures.brief(filter.expectedFpp())
        + " against a target of "
        + Figures.brief(filter.targetFpp());
  }

  public static String howToRebuild(Filter filter) {
    return "rebuild it from all its words with `bloomspell build --capacity "
        + 2 * filter.keyCount()
        + "`";
  }
}

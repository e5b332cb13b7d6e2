package org.bloomspell.cli.view;

import java.util.Locale;
import org.bloomspell.cli.io.Json;
import org.bloomspell.cli.io.OptionWording;
import org.bloomspell.cli.io.Output;
import org.bloomspell.context.ContextModel;
import org.bloomspell.failure.Failure;
import org.bloomspell.filter.Filter;
import org.bloomspell.filter.FilterKind;
import org.bloomspell.filter.internal.CompactLayout;
import org.bloomspell.filter.internal.KeyStyle;
import org.bloomspell.filter.internal.Plan;
import org.bloomspell.filter.internal.StoredFilter;
import org.bloomspell.format.internal.Contents;
import org.bloomspell.format.internal.FilterHeader;
import org.bloomspell.format.internal.Header;
import org.bloomspell.lab.MemoryReport;
import org.bloomspell.spell.Dictionary;
import org.bloomspell.spell.Speller;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.store.DictionaryWriter;
import org.bloomspell.spell.store.StoredDictionary;
import org.jspecify.annotations.Nullable;

/** What {@code info} says of a filter. */
public final class InfoView {
  private InfoView() {}

  /** The fields of {@code info --json}. */
  record Facts(
      String kind,
      long words,
      boolean wordsEstimated,
      long capacity,
      long bits,
      int hashes,
      String seed,
      double targetEpsilon,
      double expectedEpsilon,
      double fill,
      long estimatedWords,
      long fileBytes,
      boolean verbatim,
      boolean ignoreCase,
      @Nullable String locale,
      boolean suggestions,
      @Nullable Context context,
      int formatVersion) {}

  /** What a context model holds. */
  record Context(long words, long pairs, long triples, long fileBytes) {}

  private static @Nullable Context contextOf(StoredDictionary dictionary) {
    ContextModel model = dictionary.context();
    Header header = model == null ? null : model.header();
    return header == null
        ? null
        : new Context(header.keys(), header.capacity(), header.seed(), header.fileBytes());
  }

  public static String json(StoredDictionary dictionary) {
    StoredFilter filter = StoredFilter.of(dictionary.filter());
    KeyStyle style = filter.shape().style();
    long fileBytes = fileBytes(dictionary);
    return Json.of(
        new Facts(
            filter.kind().toString(),
            filter.keyCount(),
            !filter.isKeyCountExact(),
            filter.capacity(),
            filter.bitSize(),
            filter.hashCount(),
            Long.toUnsignedString(filter.shape().seed()),
            filter.targetEpsilon(),
            filter.expectedEpsilon(),
            filter.fill(),
            filter.estimatedKeys(),
            fileBytes,
            style.verbatim(),
            style.ignoreCase(),
            style.language().isEmpty() ? null : style.language(),
            dictionary.hasWordGraph(),
            contextOf(dictionary),
            fileBytes == FilterHeader.fileBytes(filter) ? Header.VERSION : Contents.VERSION));
  }

  public static void print(StoredDictionary dictionary, Output out) {
    StoredFilter filter = StoredFilter.of(dictionary.filter());
    boolean onlyStems = dictionary.holdsOnlyStems();
    row(
        out,
        "kind",
        (onlyStems ? "stems and affix rules" : filter.kind())
            + ", "
            + filter.shape().style().describe());
    summary(dictionary, fileBytes(dictionary), out);
    if (!onlyStems) {
      row(out, "capacity", NumberFormats.counted(filter.capacity(), "word"));
      row(out, "fill", String.format(Locale.ROOT, "%.2f%%", 100 * filter.fill()));
      row(
          out,
          "estimated words",
          NumberFormats.whole(filter.estimatedKeys())
              + (Plan.isFixed(filter.kind()) ? "" : " (from the fill)"));
      row(out, "seed", Long.toUnsignedString(filter.shape().seed()));
    }

    row(
        out,
        "suggestions",
        Speller.of(dictionary).suggestionWarnings(OptionWording.INSTANCE).stream()
            .findFirst()
            .orElse(onlyStems ? "from its stems and rules" : "from its word graph"));
  }

  /** Prints the lines that also end a build. */
  public static void summary(Dictionary built, long fileBytes, Output out) {
    StoredDictionary dictionary = StoredDictionary.of(built);
    Filter filter = dictionary.filter();
    if (!dictionary.holdsOnlyStems()) {
      printFilter(filter, out);
    }
    printParts(dictionary, out);
    Context context = contextOf(dictionary);
    if (context != null) {
      row(
          out,
          "context",
          NumberFormats.counted(context.pairs, "pair")
              + " and "
              + NumberFormats.counted(context.triples, "triple")
              + " in "
              + NumberFormats.whole(context.fileBytes)
              + " bytes");
    }
    if (dictionary.hasWordGraph()) {
      row(out, "word graph", "anyone who can read the file can list its words");
    }
    boolean besideIt = fileBytes == FilterHeader.fileBytes(filter) && dictionary.hasSections();
    row(
        out,
        "size",
        NumberFormats.whole(fileBytes)
            + " bytes"
            + (dictionary.holdsOnlyStems()
                ? ""
                : ", of which "
                    + NumberFormats.whole(MemoryReport.payloadBytes(filter))
                    + " are the filter's bits")
            + (besideIt
                ? ", and it needs its side files; merge FILE -o FILE makes them one file"
                : ""));
  }

  private static void printParts(StoredDictionary dictionary, Output out) {
    for (Parts parts : dictionary.parts()) {
      Filter keys = parts.keys();
      if (keys != null) {
        row(
            out,
            "parts",
            NumberFormats.whole(keys.keyCount())
                + " in "
                + NumberFormats.whole(FilterHeader.fileBytes(keys))
                + " bytes");
      }
      if (parts.stems() != null) {
        Header stems = parts.stems().header();
        row(
            out,
            "stems",
            NumberFormats.whole(stems.keys())
                + " and their rules, in "
                + NumberFormats.whole(stems.fileBytes())
                + " bytes, at a rate of at most "
                + NumberFormats.brief(stems.targetEpsilon()));
      }
    }
  }

  private static void printFilter(Filter filter, Output out) {
    row(
        out,
        "words",
        NumberFormats.whole(filter.keyCount())
            + (filter.isKeyCountExact() ? "" : " (an estimate)"));
    row(
        out,
        "bits",
        NumberFormats.whole(filter.bitSize())
            + " ("
            + NumberFormats.brief((double) filter.bitSize() / Math.max(1, filter.keyCount()))
            + " a word)");
    if (StoredFilter.of(filter).layout() instanceof CompactLayout compact) {
      int endings =
          (int) compact.table().endings().stream().filter(ending -> ending.length > 0).count();
      row(
          out,
          "endings",
          endings == 0
              ? "none"
              : NumberFormats.whole(endings)
                  + ", in "
                  + NumberFormats.whole(compact.table().classes().size())
                  + " classes");
    } else {
      row(out, "hashes", String.valueOf(filter.hashCount()));
    }

    row(
        out,
        "expected rate",
        (filter.kind() == FilterKind.COMPACT ? "at most " : "")
            + NumberFormats.brief(filter.expectedEpsilon())
            + " (target "
            + NumberFormats.brief(filter.targetEpsilon())
            + ")");
  }

  public static void row(Output out, String name, String value) {
    out.wrapped(String.format("  %-17s", name), Output.visible(value));
  }

  static long fileBytes(StoredDictionary dictionary) {
    return Failure.about("the dictionary", () -> DictionaryWriter.fileBytes(dictionary));
  }

  /** Says what an addition did to a filter besides adding, as the end of a sentence. */
  public static String change(Filter before, Filter after) {
    if (after.bitSize() != before.bitSize()) {
      return "; it grew to "
          + NumberFormats.whole(FilterHeader.fileBytes(after))
          + " bytes, to keep its rate";
    }
    return StoredFilter.of(after).missesTarget()
        ? "; its expected rate is now "
            + NumberFormats.brief(after.expectedEpsilon())
            + " against a target of "
            + NumberFormats.brief(after.targetEpsilon())
        : "";
  }
}

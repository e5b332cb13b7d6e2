package org.bloomspell.cli.view;

import java.nio.file.Path;
import java.util.List;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.filter.Filter;
import org.bloomspell.spell.ListReport;
import org.bloomspell.spell.compound.Parts;
import org.bloomspell.spell.store.StoredDictionary;
import org.bloomspell.suggest.FilterProbe;

/** What {@code build} says that it read and wrote. */
public final class BuildSummary {
  private BuildSummary() {}

  public static String describe(String list, ListReport read) {
    return "Read "
        + Streams.label(list)
        + ": "
        + read.format()
        + ", "
        + read.encoding()
        + ", "
        + NumberFormats.whole(read.entries())
        + (read.entries() == 1 ? " entry, " : " entries, ")
        + NumberFormats.whole(read.skipped())
        + " skipped"
        + (read.comments() == 0
            ? ""
            : " (" + NumberFormats.counted(read.comments(), "comment") + ")");
  }

  /** Describes the file. There are no reports for running text. */
  public static void print(
      StoredDictionary built, Path path, long fileBytes, List<ListReport> reports, Output out) {
    Filter filter = built.filter();

    out.line(
        "Wrote "
            + Output.visible(path.toString())
            + (built.holdsOnlyStems()
                ? ", as stems and rules, since it has too many forms for a filter"
                : ", a " + filter.kind() + " filter"));
    InfoView.summary(built, fileBytes, out);
    long entries = reports.stream().mapToLong(ListReport::entries).sum();
    long capitalForms = reports.stream().mapToLong(ListReport::capitalForms).sum();
    if (!reports.isEmpty()
        && !built.hasContext()
        && filter.isKeyCountExact()
        && !Parts.haveStems(built.parts())) {
      InfoView.row(
          out, "duplicates", NumberFormats.whole(entries + capitalForms - filter.keyCount()));
    }
    if (capitalForms > 0) {
      InfoView.row(
          out,
          "capital forms",
          NumberFormats.whole(capitalForms) + " added, as IPHONE is for iPhone");
    }
    if (!built.hasWordGraph() && !built.rules().isVerbatim() && !built.holdsOnlyStems()) {
      InfoView.row(
          out,
          "suggestions",
          FilterProbe.guessesAt(filter.targetEpsilon()) == 0
              ? "none; add --suggestions to get them"
              : "only the likeliest edits; add --suggestions for more");
    }
  }
}

package org.bloomspell.cli.check;

import org.bloomspell.check.CheckSummary;
import org.bloomspell.check.Misspelling;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.view.NumberFormats;
import org.jline.utils.WCWidth;

/** One line a finding, and on a terminal the line itself with a marker. */
final class TextReport implements Report {
  private static final int LONGEST_WORD = 72;

  private final Output out;
  private final String noun;
  private long realWords;

  TextReport(Output out, String noun) {
    this.out = out;
    this.noun = noun;
  }

  Output out() {
    return out;
  }

  @Override
  public void add(Misspelling found) {
    add(found, "");
  }

  void add(Misspelling found, String remark) {
    realWords += found.kind() == Misspelling.Kind.REAL_WORD ? 1 : 0;
    out.line(
        heading(found)
            + (found.suggestions().isEmpty()
                ? ""
                : " -> "
                    + out.styled(
                        Output.Style.GREEN, Output.visible(String.join(", ", found.suggestions()))))
            + (found.kind() == Misspelling.Kind.TYPO_IN_NAME ? " (in the path)" : "")
            + (found.kind() == Misspelling.Kind.REAL_WORD ? " (a real word)" : "")
            + (found.kind() == Misspelling.Kind.UNCLOSED_REGION
                ? " is never closed, so the rest was not checked"
                : "")
            + found.joined().map(both -> " (or join: " + both.suggestions().get(0) + ")").orElse("")
            + Output.visible(remark));
    if (out.isTerminal()) {
      excerpt(found);
    }
  }

  String heading(Misspelling found) {
    return out.styled(
            Output.Style.BOLD,
            Output.visible(found.file()) + ":" + found.line() + ":" + found.column() + ":")
        + " "
        + out.styled(Output.Style.RED, found.word());
  }

  void excerpt(Misspelling found) {
    Misspelling.Excerpt excerpt = found.excerpt();
    String written = excerpt.written().lines().findFirst().orElse("");
    written = written.substring(0, Math.min(written.length(), LONGEST_WORD));
    String before = shown(excerpt.before()).stripLeading();
    String word = shown(written);
    String after = written.equals(excerpt.written()) ? shown(excerpt.after()) : "";
    out.line("    " + before + word + after);
    out.line(
        "    "
            + " ".repeat(width(before))
            + out.styled(Output.Style.RED, "^".repeat(Math.max(1, width(word)))));
  }

  /** Direction overrides would reorder the line under its marker; a cut may leave half a pair. */
  private static String shown(String text) {
    return Output.visible(
        text.replace('\t', ' ').replaceAll("[\u202A-\u202E\u2066-\u2069\u2028\u2029\\p{Cs}]", ""));
  }

  private static int width(String text) {
    return text.codePoints().map(c -> Math.max(0, WCWidth.wcwidth(c))).sum();
  }

  @Override
  public void finish(CheckSummary summary) {
    long others = summary.findings() - realWords;
    String found =
        (others == 0 ? "No " + noun + "s" : NumberFormats.counted(others, noun))
            + (realWords == 0 ? "" : " and " + NumberFormats.counted(realWords, "wrong real word"));
    String failed =
        summary.unchecked() == 0
            ? ""
            : "; " + NumberFormats.whole(summary.unchecked()) + " could not be checked";
    String skipped =
        summary.skipped() == 0
            ? ""
            : "; " + NumberFormats.whole(summary.skipped()) + " skipped (see --show-skipped)";
    String foreign =
        summary.foreignParagraphs() == 0
            ? ""
            : "; "
                + NumberFormats.counted(summary.foreignParagraphs(), "paragraph")
                + " in other languages not checked";
    out.line(
        found
            + " in "
            + NumberFormats.counted(summary.files(), "file")
            + failed
            + skipped
            + foreign
            + ".");
  }
}

package org.bloomspell.cli.check;

import java.util.List;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.view.Figures;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Passage;
import org.jline.utils.WCWidth;

/** One line a finding, and on a terminal the line itself with a marker. */
record TextReport(Output out) implements Report {
  private static final int CONTEXT = 36;

  @Override
  public void add(String file, Passage passage, Mistake mistake, List<String> suggestions) {
    out.line(
        heading(file, mistake)
            + (suggestions.isEmpty()
                ? ""
                : " -> "
                    + out.styled(
                        Output.Style.GREEN, Output.visible(String.join(", ", suggestions)))));
    if (out.isTerminal()) {
      excerpt(passage.characters(), mistake);
    }
  }

  String heading(String file, Mistake mistake) {
    return out.styled(
            Output.Style.BOLD,
            Output.visible(file) + ":" + mistake.line() + ":" + mistake.column() + ":")
        + " "
        + out.styled(Output.Style.RED, mistake.word());
  }

  void excerpt(char[] text, Mistake mistake) {
    int from = mistake.start();
    while (from > 0 && mistake.start() - from < CONTEXT && !Letters.isLineEnd(text[from - 1])) {
      from--;
    }
    int to = mistake.end();
    while (to < text.length && to - mistake.end() < CONTEXT && !Letters.isLineEnd(text[to])) {
      to++;
    }
    String before =
        (from > 0 && !Letters.isLineEnd(text[from - 1]) ? "…" : "")
            + shown(text, from, mistake.start()).stripLeading();
    String word =
        shown(text, mistake.start(), Math.min(mistake.end(), mistake.start() + 2 * CONTEXT));
    String after =
        shown(text, mistake.end(), to)
            + (to < text.length && !Letters.isLineEnd(text[to]) ? "…" : "");
    out.line("    " + before + word + after);
    out.line(
        "    "
            + " ".repeat(width(before))
            + out.styled(Output.Style.RED, "^".repeat(Math.max(1, width(word)))));
  }

  /** Direction overrides would reorder the line under its marker; a cut may leave half a pair. */
  private static String shown(char[] text, int from, int to) {
    return Output.visible(
        new String(text, from, to - from)
            .replace('\t', ' ')
            .replaceAll("[\u202A-\u202E\u2066-\u2069\u2028\u2029\\p{Cs}]", ""));
  }

  private static int width(String text) {
    return text.codePoints().map(c -> Math.max(0, WCWidth.wcwidth(c))).sum();
  }

  @Override
  public void finish(Tally tally) {
    String found =
        tally.findings() == 0
            ? "No unknown words"
            : Figures.counted(tally.findings(), "unknown word");
    String failed =
        tally.failures().isEmpty()
            ? ""
            : "; " + Figures.whole(tally.failures().size()) + " could not be checked";
    out.line(found + " in " + Figures.counted(tally.files(), "file") + failed + ".");
  }
}

package org.bloomspell.cli.check;

import org.bloomspell.check.CheckSummary;
import org.bloomspell.check.Misspelling;
import org.bloomspell.cli.io.Output;
import org.bloomspell.cli.io.Streams;
import org.bloomspell.cli.view.NumberFormats;

/** Workflow commands, which GitHub Actions shows as annotations. */
record GithubReport(Streams streams) implements Report {
  /** GitHub shows this many warnings of a step. The log has them all, but only their messages. */
  private static final int SHOWN = 10;

  @Override
  public void add(Misspelling found) {
    String path = escape(found.pathInRepository());
    streams
        .out()
        .line(
            "::warning file="
                + path.replace(":", "%3A").replace(",", "%2C")
                + ",line="
                + found.line()
                + ",col="
                + found.column()
                + (found.endLine() == found.line() ? ",endColumn=" + found.endColumn() : "")
                + ",title=Spelling::"
                + escape(found.message())
                + " ("
                + path
                + ":"
                + found.line()
                + ":"
                + found.column()
                + ")");
  }

  @Override
  public void finish(CheckSummary summary) {
    if (summary.findings() > SHOWN) {
      streams.tell(
          "GitHub shows only "
              + SHOWN
              + " annotations per step; all "
              + NumberFormats.whole(summary.findings())
              + " findings are in the log above");
    }
  }

  private static String escape(String text) {
    return Output.visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }
}

package org.bloomspell.cli.check;

import org.bloomspell.check.internal.Found;
import org.bloomspell.cli.io.Output;
import org.bloomspell.text.Place;

/** Workflow commands, which GitHub Actions shows as annotations. */
record GithubReport(Output out) implements Report {
  @Override
  public void add(Found found) {
    String path =
        escape(found.document().pathInRepository()).replace(":", "%3A").replace(",", "%2C");
    Place end = found.endPlace();
    out.line(
        "::warning file="
            + path
            + ",line="
            + found.line()
            + ",col="
            + found.column()
            + (end.line() == found.line() ? ",endColumn=" + end.column() : "")
            + ",title=Spelling::"
            + escape(found.message()));
  }

  private static String escape(String text) {
    return Output.visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }
}

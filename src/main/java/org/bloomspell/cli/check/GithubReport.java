package org.bloomspell.cli.check;

import java.io.File;
import java.util.List;
import org.bloomspell.cli.io.Output;
import org.bloomspell.spell.internal.Mistake;
import org.bloomspell.text.Passage;

/** Workflow commands, which GitHub Actions shows as annotations. */
record GithubReport(Output out) implements Report {
  @Override
  public void add(String file, Passage passage, Mistake mistake, List<String> suggestions) {
    String path =
        escape(file.replace(File.separatorChar, '/').replaceFirst("^\\./", ""))
            .replace(":", "%3A")
            .replace(",", "%2C");
    out.line(
        "::warning file="
            + path
            + ",line="
            + mistake.line()
            + ",col="
            + mistake.column()
            + ",endColumn="
            + mistake.endColumn()
            + ",title=Spelling::"
            + escape(Report.message(mistake, suggestions)));
  }

  private static String escape(String text) {
    return Output.visible(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }
}

package org.bloomspell.check.typos;

import java.util.List;
import org.bloomspell.check.document.Inspector;
import org.bloomspell.check.document.RevisedInspector;
import org.bloomspell.check.document.UnknownWordInspector;
import org.bloomspell.check.edit.FixPolicy;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.Projects;

/** Puts together the inspector that some options ask for. */
public final class Inspectors {
  private Inspectors() {}

  /** Takes the paths whose words stand in for a project's, where a file has none. */
  public static Inspector create(Projects projects, List<Source> named) {
    CheckOptions.Report report = projects.options().report();
    Inspector typos = report.typos() ? new TypoInspector(projects, named) : null;
    Inspector all =
        typos == null || report.unknownWords()
            ? new UnknownWordInspector(report.suggestions(), report.places(), typos)
            : typos;
    all = new RevisedInspector(all, new RealWords(projects));
    all = new RevisedInspector(all, new ListedFindings());
    all = new RevisedInspector(all, new ProjectCorrections());
    return report.safeFixes() ? new RevisedInspector(all, FixPolicy.judging(projects, named)) : all;
  }
}

package org.bloomspell.check.typos;

import java.util.List;
import org.bloomspell.check.edit.FixPolicy;
import org.bloomspell.check.engine.CheckOptions;
import org.bloomspell.check.engine.Inspector;
import org.bloomspell.check.engine.Projects;
import org.bloomspell.check.engine.RevisedInspector;
import org.bloomspell.check.engine.UnknownWordInspector;
import org.bloomspell.check.project.Source;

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
    all = new RevisedInspector(all, new ListedFindings());
    all = new RevisedInspector(all, new ProjectCorrections());
    return report.safeFixes() ? new RevisedInspector(all, FixPolicy.judging(projects, named)) : all;
  }
}

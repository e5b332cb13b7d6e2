package org.bloomspell.check.typos;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FindingMaker;
import org.bloomspell.check.document.Inspector;
import org.bloomspell.check.edit.Dependents;
import org.bloomspell.check.edit.FixPolicy;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Prose;
import org.jspecify.annotations.Nullable;

/** Takes each passage through the steps that some options ask for. Thread-safe. */
public final class Inspection implements Inspector {
  private final CheckOptions.Report report;
  private final @Nullable TypoInspector typos;
  private final RealWords realWords;
  private final @Nullable Dependents dependents;

  /** Takes the paths of a run over files, or none for single texts. */
  public Inspection(Projects projects, List<Source> named) {
    report = projects.options().report();
    typos =
        report.typos()
            ? new TypoInspector(projects, named, (found, changes, evidence) -> {})
            : null;
    realWords = new RealWords(projects);
    dependents = report.safeFixes() ? new Dependents(projects, named) : null;
  }

  @Override
  public Inspector prepare(Folder folder, BooleanSupplier cancelled) {
    if (typos == null) {
      return this;
    }
    Inspector prepared = typos.prepare(folder, cancelled);
    return (document, passage) -> complete(document, passage, prepared.inspect(document, passage));
  }

  @Override
  public List<Misspelling> inspect(Document document, Passage passage) {
    return complete(
        document, passage, typos == null ? List.of() : typos.inspect(document, passage));
  }

  private List<Misspelling> complete(Document document, Passage passage, List<Misspelling> likely) {
    List<Misspelling> found = likely;
    if (report.unknownWords()) {
      // An editor asks for suggestions later, but shows the joins at once.
      boolean joins = report.suggestions() || report.typos();
      Prose prose = document.prose(passage);
      found =
          FindingMaker.merge(
              likely,
              document
                  .speller()
                  .unknownWords(document, passage, prose, report.suggestions(), joins));
    }
    found = realWords.addTo(found, document, passage);
    found = ListedFindings.dropFrom(found, document, passage);
    found = ProjectCorrections.addTo(found, document, passage);
    return dependents == null ? found : FixPolicy.judge(found, document, passage, dependents);
  }

  @Override
  public long foreignParagraphs() {
    return typos == null ? 0 : typos.foreignParagraphs();
  }
}

package org.bloomspell.check.typos;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.counts.ProjectCounter;
import org.bloomspell.check.counts.ProjectWordCounts;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FolderSpeller;
import org.bloomspell.check.document.Inspector;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Recent;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.spell.correct.WrongWord;
import org.bloomspell.text.Passage;

/** Reports only what is very likely a typo. It must be prepared for each folder. Thread-safe. */
public final class TypoInspector implements Inspector {
  private static final int PROJECTS = 6;
  private static final String NOT_ENGLISH =
      "the typo model was trained on English. In another language it finds fewer typos, its"
          + " confidence is a guess, and it makes no fixes; check for every unknown word instead";

  /** Sees all that the model weighs, to train it. */
  public interface Observer {
    /** Takes a finding, and the features of each of its suggestions. */
    void weighed(Misspelling found, List<WrongWord.Weighed> changes, List<float[]> evidence);
  }

  private final Projects projects;
  private final List<Source> named;
  private final Observer observer;
  private final AtomicLong foreignParagraphs = new AtomicLong();
  private final Map<Optional<Path>, Inspector> prepared = Recent.map(PROJECTS);

  /** Takes the paths whose words stand in for a project's, where a file has none. */
  public TypoInspector(Projects projects, List<Source> named, Observer observer) {
    this.projects = projects;
    this.named = named;
    this.observer = observer;
  }

  /** Counts the words of a folder's project, unless that has been done. */
  @Override
  public synchronized Inspector prepare(Folder folder, BooleanSupplier cancelled) {
    Path project = folder.project();
    List<Source> roots = project == null ? named : List.of(Source.of(project));
    Inspector inspector = prepared.get(Optional.ofNullable(project));
    if (inspector == null) {
      ProjectCounter counter = new ProjectCounter(roots, projects.whole(), cancelled);
      inspector =
          inspectorWith(
              project != null && projects.options().userWords() != null
                  ? counter.countWithCache(project, isPartOf(project))
                  : counter.count(),
              projects.options().report().minConfidenceUnder(folder.settings()));
      // A count that was cut short would give other confidences.
      if (cancelled.getAsBoolean() || Thread.currentThread().isInterrupted()) {
        throw new Cancelled();
      }
      prepared.put(Optional.ofNullable(project), inspector);
    }
    return inspector;
  }

  private boolean isPartOf(Path project) {
    return named.stream().noneMatch(source -> project.startsWith(source.absolute()));
  }

  @Override
  public List<Misspelling> inspect(Document document, Passage passage) {
    return prepare(document.folder(), () -> false).inspect(document, passage);
  }

  @Override
  public long foreignParagraphs() {
    return foreignParagraphs.get();
  }

  /** Returns what inspects the documents of one project, whose words have been counted. */
  private Inspector inspectorWith(ProjectWordCounts counts, double minConfidence) {
    Map<FolderSpeller, TypoCandidates> bySpeller = Recent.map(PROJECTS);
    boolean mayFix = projects.options().report().safeFixes();
    return (document, passage) -> {
      TypoCandidates candidates =
          bySpeller.computeIfAbsent(
              document.speller(), speller -> new TypoCandidates(counts, speller, minConfidence));
      if (!candidates.isEnglish()) {
        projects.notices().add(NOT_ENGLISH);
      }
      TypoSearch search =
          new TypoSearch(document, passage, candidates, minConfidence, mayFix, observer);
      foreignParagraphs.addAndGet(search.foreignParagraphs());
      return search.findings();
    };
  }
}

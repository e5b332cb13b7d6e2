package org.bloomspell.check.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.bloomspell.check.CheckListener;
import org.bloomspell.check.CheckSummary;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.Inspector;
import org.bloomspell.check.project.ChangeWatcher;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.failure.Cancelled;
import org.bloomspell.settings.WordFiles;
import org.bloomspell.text.Passages;
import org.jspecify.annotations.Nullable;

/** What a {@code Checker} keeps between calls, in step with the files on disk. Thread-safe. */
public final class Engine {

  private final CheckOptions options;
  private final BiFunction<Projects, List<Source>, Inspector> inspectors;
  private final ChangeWatcher watcher = new ChangeWatcher();
  private @Nullable Projects projects;

  /** For single texts, so that a project's words are counted once. */
  private @Nullable Inspector textInspector;

  /** Takes what makes an inspector, given the paths that stand in for a missing project. */
  public Engine(CheckOptions options, BiFunction<Projects, List<Source>, Inspector> inspectors) {
    this.options = options;
    this.inspectors = inspectors;
  }

  public CheckOptions options() {
    return options;
  }

  public synchronized Projects projects() {
    if (projects == null) {
      projects = new Projects(options, watcher::watchFile);
    }
    return projects;
  }

  /** Looks for changes above the files that were checked, and returns whether it saw any. */
  public synchronized boolean refresh() {
    List<Path> changed = watcher.changes();
    boolean onlyWords =
        changed.stream()
            .allMatch(
                path -> path.endsWith(WordFiles.PROJECT_FILE) || path.equals(options.userWords()));
    if (!onlyWords) {
      projects = null;
      textInspector = null;
    } else if (!changed.isEmpty() && projects != null) {
      projects.reload();
    }
    return !changed.isEmpty();
  }

  private synchronized Inspector textInspector() {
    if (textInspector == null) {
      textInspector = inspectors.apply(projects(), List.of());
    }
    return textInspector;
  }

  /** Describes a text that is in memory, and watches the settings above its file from now on. */
  public Document document(Source source, String text) {
    watcher.watchAbove(source.absolute());
    return projects().document(source, text);
  }

  /** Checks a text on this thread. */
  public List<Misspelling> check(Document document, String text) {
    Inspector inspector = textInspector().prepare(document.folder(), () -> false);
    try {
      Passages passages =
          options.report().passages(new StringReader(text), text.length(), document.syntax());
      List<Misspelling> found = document.inspect(passages, inspector);

      projects().noteProblems(false);
      Cancelled.ifInterrupted();
      return found;
    } catch (IOException | IllegalArgumentException | StackOverflowError e) {
      throw CheckFailures.explain(document.source(), e);
    }
  }

  public CheckSummary run(List<Source> named, InputStream standardInput, CheckListener listener) {
    refresh();
    Projects current = projects();
    current.reload();
    CheckSummary summary =
        ParallelRun.over(named, current, inspectors.apply(current, named), standardInput, listener);
    CheckOptions.Report report = options.report();
    current.noteProblems(summary.findings() > 0 && report.suggestions());
    current.notices().drain().forEach(listener::notice);
    return summary;
  }
}

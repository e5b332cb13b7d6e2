package org.bloomspell.check.run;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.Verdict;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.Inspector;
import org.bloomspell.check.project.Folder;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.markup.Syntax;
import org.bloomspell.text.Passages;

/** Finds typos in the names of a run's files and folders. */
final class PathNames {
  private final Projects projects;
  private final Path here = Path.of("").toAbsolutePath();

  /** The folder of the last file. Files come in order, so its name has been checked. */
  private Path lastFolder = here;

  PathNames(Projects projects) {
    this.projects = projects;
  }

  /** Returns a file's name, after those of the folders that a walk has just entered. */
  List<String> newNames(Source file) {
    List<String> names = new ArrayList<>();
    CheckOptions.Report report = projects.options().report();
    if (file.isStandardInput() || !report.typos() || report.unknownWords()) {
      return names;
    }
    names.add(file.fileName());
    Folder folder = projects.folders().of(file);
    Path root = requireNonNullElse(folder.project(), here);
    for (Path at = folder.path();
        !file.named() && at.startsWith(root) && !at.equals(root) && !lastFolder.startsWith(at);
        at = at.resolveSibling("")) {
      names.add(0, at.getFileName() + "/");
    }
    lastFolder = folder.path();
    return names;
  }

  /** Reads each name as an identifier in source code. Any thread may call this. */
  List<Misspelling> inspect(Source file, List<String> names, Inspector inspector) {
    List<Misspelling> found = new ArrayList<>();
    Document document =
        projects
            .document(new Source(file.path(), file.name(), file.named(), "name.source-code"), "")
            .withSyntax(Syntax.CODE);
    for (String name : names) {
      // An extension is an abbreviation, and a dot or a slash would make the name look like a path.
      int end = name.endsWith("/") ? name.length() - 1 : name.lastIndexOf('.');
      String stem = (end > 0 ? name.substring(0, end) : name).replace('.', '_');
      for (Misspelling typo : inspector.inspect(document, Passages.of(stem))) {
        found.add(atStartOfFile(typo, name));
      }
    }
    return found;
  }

  private static Misspelling atStartOfFile(Misspelling typo, String name) {
    Verdict verdict =
        new Verdict(Misspelling.Kind.TYPO_IN_NAME, typo.confidence(), typo.suggestions());
    return new Misspelling(
        typo.path(),
        typo.repository(),
        0,
        typo.length(),
        1,
        1,
        1,
        1,
        typo.word(),
        TextRole.CODE,
        typo.whyNotFixed().isEmpty() ? verdict : verdict.refused("files are not renamed"),
        name,
        typo.start());
  }
}

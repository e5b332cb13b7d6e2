package org.bloomspell.benchmark;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.files.Selection;
import org.bloomspell.check.project.Source;
import org.bloomspell.check.run.ParallelRun;
import org.bloomspell.check.setup.CheckOptions;
import org.bloomspell.check.setup.Projects;
import org.bloomspell.check.typos.Evidence;
import org.bloomspell.check.typos.TypoInspector;
import org.bloomspell.failure.Message;
import org.bloomspell.spell.catalog.UserFolders;
import org.bloomspell.spell.correct.Feature;
import org.bloomspell.spell.correct.WrongWord;

/**
 * Prints what the typo model weighs in a folder, for dictionaries/train_typos.py: a row for each
 * correction of each suspect word.
 */
public final class TypoSamples {
  private TypoSamples() {}

  /** Takes the folders to read. */
  public static void main(String[] args) {
    StringBuilder header = new StringBuilder("file\tline\tcolumn\tword\tcorrection");
    for (Evidence feature : Evidence.values()) {
      header.append('\t').append(feature);
    }
    for (Feature feature : Feature.values()) {
      header.append("\tchange ").append(feature);
    }
    System.out.println(header);
    for (Source folder : Source.named(List.of(args))) {
      CheckOptions options =
          new CheckOptions(
              List.of(),
              List.of(),
              null,
              Selection.WRITTEN_BY_PEOPLE,
              null,
              null,
              new CheckOptions.Report(false, false, true, true, false, false, 0.0, null),
              new UserFolders(Map.of()),
              Message.LIBRARY_WORDING,
              notice -> {},
              (name, share) -> {});
      Projects projects = new Projects(options, file -> {});
      TypoInspector inspector = new TypoInspector(projects, List.of(folder), TypoSamples::print);
      ParallelRun.over(
          List.of(folder), projects, inspector, InputStream.nullInputStream(), found -> {});
    }
  }

  private static void print(
      Misspelling found, List<WrongWord.Weighed> changes, List<float[]> features) {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < features.size(); i++) {
      rows.append(found.path())
          .append('\t')
          .append(found.line())
          .append('\t')
          .append(found.column());
      rows.append('\t').append(found.word()).append('\t').append(changes.get(i).word());
      for (float value : features.get(i)) {
        rows.append('\t').append(value);
      }
      for (double value : changes.get(i).features()) {
        rows.append('\t').append((float) value);
      }
      rows.append('\n');
    }
    System.out.print(rows);
  }
}

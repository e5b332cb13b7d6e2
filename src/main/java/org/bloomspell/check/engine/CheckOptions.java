package org.bloomspell.check.engine;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.check.project.Source;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.catalog.UserFolders;
import org.jspecify.annotations.Nullable;

/**
 * What a caller asked for, which wins over a project's settings.
 *
 * @param userWords the user's own word list, or null if it is not to be read
 * @param syntax null to go by each file
 * @param encoding null to go by each file's content
 * @param notices null to keep notices for the next run's listener
 */
public record CheckOptions(
    List<DictionaryChoice> dictionaries,
    List<String> words,
    @Nullable Path userWords,
    List<String> excludes,
    @Nullable Syntax syntax,
    @Nullable Charset encoding,
    CheckerBuilder.Skipping skipping,
    Report report,
    UserFolders user,
    @Nullable Consumer<String> notices,
    ObjDoubleConsumer<String> progress) {
  /**
   * Which findings are wanted.
   *
   * @param since the Git commit from which lines must differ, or null for all lines
   */
  public record Report(
      boolean unknownWords,
      boolean suggestions,
      boolean typos,
      boolean safeFixes,
      double minConfidence,
      @Nullable String since) {
    static final Report NONE = new Report(false, false, false, false, 1, null);
  }

  /** Returns options that only choose dictionaries and words, for callers that read no files. */
  public static CheckOptions of(
      List<DictionaryChoice> dictionaries,
      UserFolders user,
      Path userWords,
      Consumer<String> notices,
      ObjDoubleConsumer<String> progress) {
    return new CheckOptions(
        dictionaries,
        List.of(),
        userWords,
        List.of(),
        null,
        null,
        CheckerBuilder.Skipping.NONE,
        Report.NONE,
        user,
        notices,
        progress);
  }

  /** Returns the same with none that choose among a project's files, or say how to read them. */
  CheckOptions forWholeProject() {
    return new CheckOptions(
        dictionaries,
        words,
        userWords,
        List.of(),
        null,
        encoding,
        CheckerBuilder.Skipping.FOUND,
        Report.NONE,
        user,
        notices,
        progress);
  }

  public boolean maySkip(Source source) {
    return skipping == CheckerBuilder.Skipping.ALL
        || (skipping == CheckerBuilder.Skipping.FOUND && !source.named());
  }

  /** Returns whether a walk or a hook chose a file, and not a person. */
  boolean wasFound(Source source) {
    return !source.named()
        || (skipping == CheckerBuilder.Skipping.ALL && !source.isStandardInput());
  }
}

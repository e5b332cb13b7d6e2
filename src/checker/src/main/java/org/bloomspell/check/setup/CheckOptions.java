package org.bloomspell.check.setup;

import static java.util.Objects.requireNonNullElse;

import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.bloomspell.advice.Wording;
import org.bloomspell.check.files.Baseline;
import org.bloomspell.check.files.Selection;
import org.bloomspell.check.project.Settings;
import org.bloomspell.markup.Syntax;
import org.bloomspell.spell.catalog.UserFolders;
import org.bloomspell.text.Passages;
import org.jspecify.annotations.Nullable;

/**
 * What a caller asked for, which wins over a project's settings.
 *
 * @param userWords the user's own word list, or null if it is not to be read
 * @param syntax null to go by each file
 * @param encoding null to go by each file and its project's settings
 * @param notices null to keep notices for the next run's listener
 */
public record CheckOptions(
    List<DictionaryChoice> dictionaries,
    List<String> words,
    @Nullable Path userWords,
    Selection selection,
    @Nullable Syntax syntax,
    @Nullable Charset encoding,
    Report report,
    UserFolders user,
    Wording wording,
    @Nullable Consumer<String> notices,
    ObjDoubleConsumer<String> progress) {
  /**
   * Which findings are wanted.
   *
   * @param places whether unknown words need their lines, columns and excerpts
   * @param realWords whether wrong real words are wanted even where the settings do not ask
   * @param minConfidence null to go by each project's settings
   * @param baseline what lines must differ from, or null for all lines
   */
  public record Report(
      boolean unknownWords,
      boolean suggestions,
      boolean places,
      boolean typos,
      boolean realWords,
      boolean safeFixes,
      @Nullable Double minConfidence,
      @Nullable Baseline baseline) {
    public static final double DEFAULT_CONFIDENCE = 0.5;
    static final Report NONE = new Report(false, false, false, false, false, false, null, null);

    /** A lexer has to start at the top of a file, and a fix is judged by all of it. */
    private static final long LARGEST_WHOLE = 8 << 20;

    /** Cuts a text into the passages that these findings need. A size of 0 is an unknown one. */
    public Passages passages(Reader text, long size, Syntax syntax) {
      boolean whole = (typos || !unknownWords) && size > 0 && size <= LARGEST_WHOLE;
      Passages passages = new Passages(text, whole || !syntax.streams(), size);
      return places || suggestions || typos ? passages : passages.withoutPlaces();
    }

    public double minConfidenceUnder(Settings settings) {
      return minConfidence != null
          ? minConfidence
          : requireNonNullElse(settings.minConfidence(), DEFAULT_CONFIDENCE);
    }
  }

  /**
   * Returns options for counting a project's words: every file that people wrote, each in its own
   * syntax.
   */
  CheckOptions forWholeProject() {
    return new CheckOptions(
        dictionaries,
        words,
        userWords,
        Selection.WRITTEN_BY_PEOPLE,
        null,
        encoding,
        Report.NONE,
        user,
        wording,
        notices,
        progress);
  }
}

package org.bloomspell.check.files;

import java.util.List;
import org.bloomspell.check.project.Source;
import org.bloomspell.settings.IgnoreRules;

/**
 * Which files a run leaves out, besides those that a project's settings do.
 *
 * @param excludes patterns as in {@code .gitignore}, from the working folder and from each path
 *     named
 * @param anchoredExcludes those that start at a folder of their own
 * @param skipsFound whether generated, vendored and data files are skipped when a walk finds them
 * @param skipsNamed whether they are also skipped when they are named, as by a hook
 */
public record Selection(
    List<String> excludes,
    List<IgnoreRules> anchoredExcludes,
    boolean skipsFound,
    boolean skipsNamed) {
  public static final Selection EVERYTHING = new Selection(List.of(), List.of(), false, false);
  public static final Selection WRITTEN_BY_PEOPLE =
      new Selection(List.of(), List.of(), true, false);

  public boolean maySkip(Source source) {
    return source.named() ? skipsNamed : skipsFound;
  }

  /** Returns whether a walk or a hook chose a file, and not a person. */
  public boolean wasFound(Source source) {
    return !source.named() || (skipsNamed && !source.isStandardInput());
  }
}

package org.bloomspell.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bloomspell.check.Checker;
import org.bloomspell.check.CheckerBuilder;
import org.bloomspell.check.EditableDocument;
import org.bloomspell.check.Misspelling;

/** Searches for typos, and fixes them, as a user whose home is a folder of the test's. */
public final class TypoRuns {
  private TypoRuns() {}

  public static CheckerBuilder checker(Path home) {
    return Checker.builder().typosOnly().userEnvironment(Map.of("HOME", home.toString()));
  }

  /** Returns a finding as "typed -> meant", or as "typed" if it has no suggestion. */
  public static String describe(Misspelling found) {
    return found.word()
        + (found.suggestions().isEmpty() ? "" : " -> " + found.suggestions().get(0));
  }

  /** Makes the safe fixes in a file, and returns a line with the reason for each other finding. */
  public static String fix(CheckerBuilder builder, Path file) throws IOException {
    Checker checker = builder.build();
    List<Misspelling> typos = checker.check(file);
    EditableDocument document = checker.open(file);
    StringBuilder left = new StringBuilder();
    for (Misspelling found : typos) {
      if (!document.fix(found)) {
        left.append(describe(found) + ": " + found.whyNotFixed().orElseThrow() + "\n");
      }
    }
    document.save();
    return left.toString();
  }

  public static String fix(Path home, Path file) throws IOException {
    return fix(checker(home), file);
  }
}

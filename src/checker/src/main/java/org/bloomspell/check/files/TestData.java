package org.bloomspell.check.files;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.check.project.Folder;
import org.bloomspell.settings.Slashes;

/** Tells from a file's place in its project whether it belongs to the tests. */
public final class TestData {
  private static final Pattern DATA_FOLDER =
      Pattern.compile(
          "(?:^|/)[_.]*(?:tests?[-_]?(?:data|cases|files|inputs|resources|assets)"
              + "|(?:[\\w.-]+[-_.])?(?:fixtures?|goldens?|snapshots?|baselines?)(?:[-_]\\w+)?"
              + "|expected|corpus|cassettes)_*/");
  private static final Pattern TEST_FOLDER =
      Pattern.compile(
          "(?:^|/)_*(?:(?:[\\w.-]+[-_.])?(?:tests?|testing|specs?)(?:[-_]?suite)?|t|it|e2e)_*/");
  private static final Pattern INPUT_FOLDER =
      Pattern.compile("/(?:resources?|data|ui|cases|inputs?|outputs?|samples?|files|assets)/");
  private static final Pattern MANUAL_FOLDER = Pattern.compile("(?:^|/)(?:docs?|documentation)/");
  private static final Pattern CAMEL_CASE_IN_FOLDER =
      Pattern.compile("(?<=[a-z\\d])(?=[A-Z][^/]*/)");

  private static final Path TEMPORARY =
      Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();

  private static final Path REAL_TEMPORARY = FileWalker.real(TEMPORARY);

  private TestData() {}

  /**
   * Returns the folder from which a file's place is judged: its project's, or else the working one.
   */
  public static Path baseOf(Folder folder) {
    return requireNonNullElse(folder.project(), Path.of("").toAbsolutePath());
  }

  /** Returns a file's path from a base, in lower case and with slashes, for the tests below. */
  public static String placeOf(Path file, Path base) {
    // The folders above these say nothing of a file. On macOS, the temporary one is named T.
    Path top = file.getRoot();
    for (Path each :
        List.of(base, TEMPORARY, REAL_TEMPORARY, Path.of(System.getProperty("user.home")))) {
      top = file.startsWith(each) && (top == null || each.startsWith(top)) ? each : top;
    }
    String written = top == null ? Slashes.of(file) : Slashes.relative(top, file);
    return CAMEL_CASE_IN_FOLDER.matcher(written).replaceAll("-").toLowerCase(Locale.ROOT);
  }

  /** Returns whether a place is in a folder of tests, which may hold their code too. */
  public static boolean isAmongTests(String place) {
    Matcher tests = TEST_FOLDER.matcher(place);
    return tests.find() && !MANUAL_FOLDER.matcher(place.substring(0, tests.end())).find();
  }

  /** Returns whether a place is in a folder that holds only the input or output of tests. */
  public static boolean isInDataFolder(String place) {
    Matcher tests = TEST_FOLDER.matcher(place);
    return DATA_FOLDER.matcher(place).find()
        || (isAmongTests(place)
            && tests.find()
            && INPUT_FOLDER.matcher(place).find(tests.end() - 1)
            && !place.contains("/java/")
            && !place.contains("/kotlin/"));
  }
}

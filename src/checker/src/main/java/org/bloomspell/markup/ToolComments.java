package org.bloomspell.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Detects the comments that a compiler, a test runner or another tool reads. */
final class ToolComments {
  /** How much of a comment belongs to a directive. */
  enum Reach {
    NONE,
    LINE,
    PARAGRAPH,
    /** Up to the next documentation tag. */
    TAG,
    COMMENT
  }

  private static final Pattern STARTS_DATA =
      Pattern.compile(
          "(?i)(?:unordered |expected |expect )?(?:output|stdout|stderr):|///"
              + " \\w+$|@(?:swagger|openapi)|swagger:|-\\*-|\\[\\[\\[cog|<<<");
  private static final Pattern EXAMPLE_TAG =
      Pattern.compile("[@\\\\](?:examples?|sample|snippet)\\b");

  /** The documentation tags that are followed by prose. Any other tag is an annotation. */
  private static final Pattern PROSE_TAG =
      Pattern.compile(
          "@(?:t?param|returns?|retval|throws|exception|raise|brief|details|note|warning|todo|see"
              + "|deprecated|desc|description|summary|remarks?|property|arg|option|yield|apiNote"
              + "|implNote|implSpec|since|file|pre|post)\\b");

  /** A label in capitals is a test's expectation, such as CHECK, unless it is one of these. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?!(?:TODO|FIXME|NOTE|NOTES|XXX|HACK|BUG|NB|SAFETY|IMPORTANT|WARNING|CAUTION|REVIEW)\\b)"
              + "[A-Z][A-Z\\d_-]++(?:\\([^)]{0,40}\\))?:");

  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "[~!=^$%{+|→](?!"
              + " ?[A-Z][a-z])|->|want\\s+[\"`]|[a-z][\\w-]*+:[\\w\\[]|(?:eslint|jshint|prettier|istanbul"
              + "|shellcheck|noqa|nosec|nolint|NOLINT|clang-format|biome-ignore|deno-lint|SBATCH|PBS)\\b"
              + "|(?:type|pylint|mypy|pyright|pragma|rubocop|fmt|error|warning|expect|expected|name|vim?|syntax|check|error-pattern|compile-flags|prints|raises|tflint-ignore):"
              + " |export \\w+$|(?:ERROR|WARN|GC_ERROR) [\"`]");
  private static final Pattern EXPECTATION =
      Pattern.compile(
          "\\bdg-[a-z]|\\bexpected-(?:error|warning|note|remark)|\\$Expect|\\bdoctest:|// want\\b");
  private static final Pattern CGO_IMPORT = Pattern.compile("(?m)^(?:import)?[ \t]*\"C\"");

  private ToolComments() {}

  /**
   * Judges one line of a comment.
   *
   * @param touchesMark whether no space stands between the comment mark and the line
   */
  static Reach reachOf(String line, boolean touchesMark) {
    if (STARTS_DATA.matcher(line).lookingAt()) {
      return Reach.COMMENT;
    }
    if (EXAMPLE_TAG.matcher(line).lookingAt()) {
      return Reach.TAG;
    }
    boolean annotation = line.startsWith("@") && !PROSE_TAG.matcher(line).lookingAt();
    // Directives are written as //go:generate or #define, and sentences as //Like this.
    boolean glued = touchesMark && !line.matches("(?:\\p{Lu}\\p{Ll}*|\\p{Ll}+)[ ,].*|@.*");
    return annotation
            || glued
            || LABEL.matcher(line).lookingAt()
            || DIRECTIVE.matcher(line).lookingAt()
            || EXPECTATION.matcher(line).find()
        ? Reach.LINE
        : Reach.NONE;
  }

  /** Returns where the comments that are C code end, in a Go file that uses cgo, or else 0. */
  static int endOfPreamble(String text) {
    int end = 0;
    for (Matcher cgo = CGO_IMPORT.matcher(text.contains("\"C\"") ? text : ""); cgo.find(); ) {
      end = cgo.end();
    }
    return end;
  }

  /** Returns whether a Python file uses docstrings as data: a usage text, or a grammar's rules. */
  static boolean readsDocstrings(String text) {
    return text.contains("__doc__") || text.contains("import ply") || text.contains("from ply");
  }
}

package org.bloomspell.markup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the prose of a commit message: everything except Git's comments, its diff, the trailers,
 * the subjects that Git writes, and the misspellings that the message says it mends.
 */
final class CommitProse {
  private static final Pattern SCISSORS =
      Pattern.compile("(?m)^(?:\\S{1,3} -+ >8 -+$|diff --git )");
  private static final Pattern NOT_PROSE =
      Pattern.compile(
          "(?m)^(?:#|(?:[A-Z][a-z]+(?:-[A-Za-z]+){1,4}|Cc): |(?:fixup|squash|amend)!"
              + " |(?:Revert|Reapply) \"|Merge (?:(?:remote-tracking"
              + " )?branch(?:es)?|tags?|commit|pull request) ['#]).*|`[^`\n"
              + "]{1,200}`|^[a-z]{2,9}(?:\\([^()\n"
              + "]{1,60}\\))?!?: |"
              + MarkdownInlines.EMOJI);

  private static final Pattern MENDED =
      Pattern.compile(
          "(?im)^.*\\b(?:typos?|mis-?spel\\w*|spelling)\\b.*"
              + "|(?<!\\S)\\S{1,100}(?= ?(?:-+>|=+>|→))|\\bs/[^/\\s]{1,100}/"
              + "|\\b(?:renam|replac|correct)\\w* \\S{1,100} (?=to |with )");

  /** Git's comments may start with another mark. They come last, and one is the mark alone. */
  private static final Pattern OWN_MARK = Pattern.compile("[;@!$%^&|:/]{1,3}");

  private CommitProse() {}

  static Mask of(String text) {
    Mask mask = Mask.showingAll(text);
    Matcher scissors = SCISSORS.matcher(text);
    int end = scissors.find() ? scissors.start() : text.length();
    mask.hide(end, text.length());
    mask.hideAll(NOT_PROSE, 0, end);
    mask.hideAll(MENDED, 0, end);
    List<String> lines = text.substring(0, end).strip().lines().toList();
    Matcher mark = OWN_MARK.matcher(lines.isEmpty() ? "" : lines.get(lines.size() - 1));
    if (mark.lookingAt() && lines.contains(mark.group())) {
      mask.hideAll(Pattern.compile("(?m)^" + Pattern.quote(mark.group()) + ".*"), 0, end);
    }
    return mask;
  }
}

package org.bloomspell.markup;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the prose of Org: everything except keywords, source blocks, drawers, tags and links'
 * targets.
 */
final class OrgProse {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)#\\+begin_(src|example|export|comment)\\b.*|:(?:properties|logbook):|\\\\begin\\{(\\w+\\*?)}.*");
  private static final Pattern PROSE_KEYWORD =
      Pattern.compile("(?i)#\\+(?:title|subtitle|caption|description):");

  /** Headings, keywords and the rows of tables. */
  private static final Pattern FIXED = Pattern.compile("\\*+ |#\\+|\\|");

  private static final Pattern QUOTATION = Pattern.compile("(?i)#\\+begin_(quot|verse)");
  private static final Pattern SETTING =
      Pattern.compile("#\\+.*|[#:](?:\\s.*)?|:[\\w-]+:|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):.*");
  private static final Pattern INLINE =
      Pattern.compile(
          "\\[\\[[^\\[\\]]{1,500}](?:\\[([^\\[\\]]{0,500})])?]|(?<![\\w=~])(?:=\\S[^=\n"
              + "]{0,300}=|~\\S[^~\n"
              + "]{0,300}~)(?!\\w)"
              + "|\\[(?:fn|cite)[:/][^\\]:]{0,200}|<<[^<>]{1,200}>>|\\{\\{\\{[\\w-]{1,80}|@@\\w{1,20}:[^@]{0,500}@@|src_\\w{1,20}(?:\\[[^\\]]{0,200}])?\\{[^}]{0,500}}"
              + "|\\\\\\(.{1,500}?\\\\\\)|\\\\\\[.{1,500}?\\\\]|\\$\\S[^$]{0,200}(?<=\\S)\\$|\\\\[a-zA-Z]{1,40}|[<\\[]\\d{4}-\\d\\d-\\d\\d[^>\\]]{0,40}|^\\*{1,20}"
              + " (?:TODO|DONE) |(?<=\\s):[\\w@#%:]{1,200}:\\s*$");

  private final Mask mask;
  private String closer = "";

  private OrgProse(String text) {
    mask = Mask.showingAll(text);
  }

  static Mask of(String text) {
    OrgProse prose = new OrgProse(text);
    prose.mask.forEachLine(prose::line);
    return prose.mask;
  }

  private void line(int start, int end) {
    String line = mask.source().substring(start, end).strip();
    // A heading ends any block, so one that is never closed hides no more than its section.
    closer = mask.at(start) == '*' && line.matches("\\*+ .*") ? "" : closer;
    Matcher quotation = QUOTATION.matcher(line);
    if (quotation.lookingAt()) {
      mask.markFixedUntil(start, "#+end_" + quotation.group(1));
    }
    if (FIXED.matcher(line).lookingAt()) {
      mask.markFixed(start, end);
    }
    Matcher opening = OPENING.matcher(line);
    Matcher keyword = PROSE_KEYWORD.matcher(line);
    if (!closer.isEmpty() || opening.matches()) {
      closer = closer.isEmpty() ? closerOf(opening) : closer;
      closer = line.toLowerCase(Locale.ROOT).contains(closer) ? "" : closer;
      mask.hide(start, end);
    } else if (keyword.lookingAt() || !SETTING.matcher(line).matches()) {
      mask.hide(start, keyword.lookingAt() ? mask.skipBlanks(start) + keyword.end() : start);
      mask.hideAll(INLINE, start, end);
    } else {
      mask.hide(start, end);
    }
  }

  private static String closerOf(Matcher opening) {
    String closer =
        opening.group(1) != null
            ? "#+end_" + opening.group(1)
            : opening.group(2) != null ? "\\end{" + opening.group(2) : ":end:";
    return closer.toLowerCase(Locale.ROOT);
  }
}

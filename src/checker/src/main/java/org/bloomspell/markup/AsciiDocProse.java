package org.bloomspell.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/** Finds the prose of AsciiDoc: all but listings, comments, attributes and macro targets. */
final class AsciiDocProse {
  private static final Pattern OPAQUE_FENCE = Pattern.compile("-{4,}|\\.{4,}|\\+{4,}|/{4,}|```.*");
  private static final Pattern OPAQUE_STYLE =
      Pattern.compile("\\[(?:source|listing|literal|stem|latexmath|asciimath|pass|,).*]");
  private static final Pattern SETTING =
      Pattern.compile(
          "\\[.*]|//.*|(?:include|ifn?def|ifeval|endif|toc)::.*|:!?[\\w-]+!?:(?:\\s.*)?");
  private static final Pattern PROSE_ATTRIBUTE =
      Pattern.compile(":(?:description|doctitle|title|navtitle|[\\w-]+-(?:caption|label|title)):");
  private static final Pattern INLINE =
      Pattern.compile(
          "`[^`\n"
              + "]{1,500}`+\\p{Ll}*|(?<!\\w)\\++[^+\\s][^+\n"
              + "]{0,500}\\++|\\{[\\w:-]{1,80}}|\\[\\[[^\\[\\]\n"
              + "]{1,200}]]|\\[[.#][^\\[\\]\n"
              + "]{1,80}]|\\b(?:stem|latexmath|asciimath|pass|kbd|icon|anchor):[\\w,-]{0,80}\\[[^\\[\\]\n"
              + "]{0,500}]|<<[^<>,\n"
              + "]{1,200}(?:,([^<>]{0,500}))?>>"
              + "|\\b[a-z]{3,12}::?[^\\s\\[]{0,500}\\[(?:([^\\[\\]=]{0,1000})(?:,\\s*[\\w-]+=[^\\[\\]]{0,500})?|[^\\[\\]]{0,1000})]");
  private static final Pattern TITLE = Pattern.compile("[=#]{1,6} |\\.[^. ]");
  private static final Pattern QUOTATION_FENCE = Pattern.compile("_{4,}");
  private static final Pattern EMPHASIS = Pattern.compile("\\*\\*|__|##");

  private final Mask mask;
  private String fence = "";

  /** Whether a style has made the next block a listing. */
  private boolean listing;

  private boolean inParagraph;

  private AsciiDocProse(String text) {
    mask = Mask.showingAll(text);
  }

  static Mask of(String text) {
    AsciiDocProse prose = new AsciiDocProse(text);
    prose.mask.forEachLine(prose::line);
    return prose.mask;
  }

  private void line(int start, int end) {
    String line = mask.source().substring(start, end).stripTrailing();
    if (fence.isEmpty()) {
      markFixed(line.strip(), start, end);
    }
    if (!fence.isEmpty()) {
      fence = line.equals(fence) ? "" : fence;
      mask.hide(start, end);
    } else if (line.isEmpty()) {
      listing = false;
      inParagraph = false;
    } else if (OPAQUE_FENCE.matcher(line).matches() && !underlines(start, line)) {
      fence = line.startsWith("```") ? "```" : line;
      listing = false;
      inParagraph = false;
      mask.hide(start, end);
    } else if (SETTING.matcher(line).matches()) {
      listing |= OPAQUE_STYLE.matcher(line).matches();
      Matcher prose = PROSE_ATTRIBUTE.matcher(line);
      mask.hide(start, prose.lookingAt() ? start + prose.end() : end);
    } else if (line.matches("\\.[^.\\s].*")) {
      mask.hide(start, start + 1);
      inlines(start + 1, end);
    } else {
      // A paragraph that is indented is literal, unless it is an item of a list.
      listing |= !inParagraph && line.matches("\\s+[^-*.\\s\\d].*");
      inParagraph = true;
      inlines(start, end);
      mask.hide(start, listing ? end : start);
    }
  }

  private void markFixed(String line, int start, int end) {
    if (TITLE.matcher(line).lookingAt()) {
      mask.markFixed(start, end);
    } else if (QUOTATION_FENCE.matcher(line).matches()) {
      mask.markFixedUntil(end, "____");
    }
  }

  /** In the older style of title, a row of hyphens as long as the title stands beneath it. */
  private boolean underlines(int start, String line) {
    int end = start - (mask.at(start - 2) == '\r' ? 2 : 1);
    int above = end;
    while (!Letters.isLineEnd(mask.at(above - 1))) {
      above--;
    }
    return inParagraph && line.startsWith("-") && Math.abs(end - above - line.length()) <= 1;
  }

  private void inlines(int start, int end) {
    for (Matcher mark = mask.matcher(EMPHASIS, start, end); mark.find(); ) {
      mask.hide(mark.start(), mark.end());
      mask.join(mark.start(), mark.end());
    }
    mask.hideAll(INLINE, start, end);
  }
}

package org.bloomspell.markup;

import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.markup.code.CodeRegions;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Finds the paragraphs that only people read. A syntax's parser has marked its titles and
 * quotations. Plain text and comments have no parser, so there they are known by convention, as
 * underlines, prompts, tables and licence terms are everywhere. Each paragraph is one run of set
 * bits.
 */
final class Paragraphs {
  private static final Pattern COMMENT_MARK =
      Pattern.compile(
          "[ \t]*+(?:/{2,}+!?<?|/\\*++!?<?|\\*++(?!/)|#++['*:]?|--(?!-)|---(?!-)|;++|\"\"\"|''')?");
  private static final Pattern UNDERLINE = Pattern.compile("([-=~^\"#*+`'_])\\1++");
  private static final Pattern TABLE_RULE = Pattern.compile("==++ ++==.*|\\+[-=]{2,}\\+.*");
  private static final Pattern LIST_ITEM = Pattern.compile("(?:[-*+•]|\\(?\\w{1,2}[.)]) ");
  private static final Pattern QUOTED = Pattern.compile("(?:(?:[-*+]|\\d{1,3}[.)]) +)?>(?!=)");
  private static final Pattern DOCTEST =
      Pattern.compile(">>>|(?:iex|irb|julia|ghci)\\S{0,20}>|\\$ |In \\[\\d");
  private static final Pattern LICENCE_TERMS =
      Pattern.compile(
          "(?i)copyright|\\bSPDX-|licensed (?:under|to)|\\b(?:this|the|public)"
              + " licen[cs]e|warrant(?:y|ies)|redistribut(?:ions? (?:and|of s|in b)|e"
              + " it)|permission (?:is|to use)|endorse or|\\bhereby\\b");

  private static final Pattern TITLE = Pattern.compile("[-*+>\\d.) ]*+#{1,6}(?:\\s.*)?");

  /** Javadoc's elements whose content is code, a value or an anchor. */
  private static final Pattern ELEMENT =
      Pattern.compile("(?i)<(" + String.join("|", HtmlProse.FIXED_ELEMENTS) + ")[\\s>]");

  /** The listings of Doxygen and Javadoc. */
  private static final Pattern LISTING =
      Pattern.compile("(?i)[@\\\\](code|verbatim|dot)(?=$|\\{|\\s*$)|\\{@snippet");

  private final String text;
  private final boolean comments;

  /** What a parser made of the text, or null if it has no markup. */
  private final @Nullable Prose parsed;

  private final BitSet prose = new BitSet();

  private int paragraphStart = -1;
  private int paragraphEnd;
  private int previousIndent = -1;
  private boolean afterBlank;
  private boolean afterColon;

  /** Lines are skipped until one holds this text, unless it is empty. */
  private String closer = "";

  /** Lines that are indented more than this are an example. */
  private int exampleIndent = Integer.MAX_VALUE;

  private ToolComments.Reach skipping = ToolComments.Reach.NONE;

  private Paragraphs(String text, boolean comments, @Nullable Prose parsed) {
    this.text = text;
    this.comments = comments;
    this.parsed = parsed;
  }

  static BitSet ofDocument(String text, @Nullable Prose parsed) {
    Paragraphs paragraphs = new Paragraphs(text, false, parsed);
    paragraphs.lines(0, text.length());
    paragraphs.endParagraph();
    return paragraphs.prose;
  }

  static BitSet ofComments(String text, CodeRegions code) {
    Paragraphs paragraphs = new Paragraphs(text, true, null);
    boolean readsDocstrings = ToolComments.readsDocstrings(text);
    int end = 0;
    for (int start = code.nextComment(ToolComments.endOfPreamble(text));
        start >= 0 && code.isCertainComment(start);
        start = code.nextComment(end)) {
      boolean docstring = text.startsWith("\"\"\"", start) || text.startsWith("'''", start);
      if (!paragraphs.areAdjacent(end, start)) {
        paragraphs.endComment();
      }
      end = code.endOfComment(start);
      if (code.isCertainComment(end - 1) && !(docstring && readsDocstrings)) {
        paragraphs.lines(start, end);
      }
    }
    paragraphs.endParagraph();
    return paragraphs.prose;
  }

  /** Comments on consecutive lines, with no code between them, are one comment. */
  private boolean areAdjacent(int end, int start) {
    String gap = text.substring(end, Math.min(start, end + 200));
    return start - end < 200 && gap.isBlank() && gap.indexOf('\n') == gap.lastIndexOf('\n');
  }

  private void endComment() {
    endParagraph();
    previousIndent = -1;
    closer = "";
    exampleIndent = Integer.MAX_VALUE;
    skipping = ToolComments.Reach.NONE;
  }

  private void lines(int from, int to) {
    int start = from;
    while (start < to) {
      int end = start;
      while (end < to && !Letters.isLineEnd(text.charAt(end))) {
        end++;
      }
      int content = start;
      if (comments) {
        Matcher mark = COMMENT_MARK.matcher(text).region(start, end);
        // In a docstring, a row of marks is an underline or a list's bullet.
        boolean inDocstring = start > from && "\"'".indexOf(text.charAt(from)) >= 0;
        content = !inDocstring && mark.lookingAt() ? mark.end() : start;
      }
      line(content, end, content > start);
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
    }
  }

  private void line(int start, int end, boolean marked) {
    String written = text.substring(start, end);
    String line = written.strip();
    if (line.isEmpty()) {
      endParagraph();
      afterBlank = true;
      skipping = skipping == ToolComments.Reach.PARAGRAPH ? ToolComments.Reach.NONE : skipping;
      return;
    }
    int first = start + written.indexOf(line.charAt(0));
    int indent = column(first);
    if (paragraphStart >= 0 && isUnderline(line)) {
      paragraphStart = -1; // It was a title, or front matter.
      closer = line.startsWith("`") && comments ? "```" : "";
    } else if (isExample(line, indent)
        || isForTools(line, marked && first == start && text.charAt(start - 1) != '"')
        || isQuotation(line, first)
        || (parsed == null
            ? TITLE.matcher(line).matches()
            : !parsed.fixed().get(start, end).isEmpty())) {
      endParagraph();
    } else {
      if (LIST_ITEM.matcher(line).lookingAt() && !afterColon) {
        endParagraph();
      }
      paragraphStart = paragraphStart < 0 ? first : paragraphStart;
      paragraphEnd = end;
    }
    if (indent <= exampleIndent) {
      previousIndent = indent;
      afterColon = line.endsWith(":");
    }
    afterBlank = false;
  }

  /** Three quotes end a docstring, and three backticks open a fence. */
  private boolean isUnderline(String line) {
    return UNDERLINE.matcher(line).matches()
        && ("\"'`".indexOf(line.charAt(0)) < 0 || line.length() > 3);
  }

  /** A tab counts as four columns. */
  private int column(int index) {
    int column = 0;
    for (int at = index - 1; at >= 0 && column < 200 && !Letters.isLineEnd(text.charAt(at)); at--) {
      column += text.charAt(at) == '\t' ? 4 : 1;
    }
    return column;
  }

  private boolean isExample(String line, int indent) {
    if (!closer.isEmpty()) {
      closer = line.toLowerCase(Locale.ROOT).contains(closer) ? "" : closer;
      return true;
    }
    if (indent > exampleIndent) {
      return true;
    }
    exampleIndent = Integer.MAX_VALUE;
    // A parser has already hidden fenced and indented code.
    if (parsed == null) {
      if (line.startsWith("```") || line.startsWith("~~~")) {
        closer = line.indexOf("```", 3) > 3 ? "" : line.substring(0, 3);
        return true;
      }
      if (previousIndent >= 0 && startsIndentedExample(line, indent - previousIndent)) {
        exampleIndent = previousIndent;
        return true;
      }
    }
    return (parsed == null && startsListing(ELEMENT, line)) || startsListing(LISTING, line);
  }

  private boolean startsIndentedExample(String line, int moreIndent) {
    boolean goTab = moreIndent == 3 && afterColon;
    return (goTab || (afterBlank && moreIndent >= (afterColon ? 2 : 3)))
        && !LIST_ITEM.matcher(line).lookingAt();
  }

  /** Code that opens and closes within a sentence is no listing. */
  private boolean startsListing(Pattern opener, String line) {
    for (Matcher tag = opener.matcher(line); tag.find(); ) {
      String name = tag.group(1);
      String end =
          name == null
              ? "}"
              : (tag.group().startsWith("<") ? "</" : "end") + name.toLowerCase(Locale.ROOT);
      boolean open = line.toLowerCase(Locale.ROOT).indexOf(end, tag.end()) < 0;
      if (!line.startsWith("`", tag.start() - 1) && (open || !end.equals("</code"))) {
        closer = open ? end : "";
        return true;
      }
    }
    return false;
  }

  private boolean isForTools(String line, boolean touchesMark) {
    if (skipping == ToolComments.Reach.TAG && line.startsWith("@")) {
      skipping = ToolComments.Reach.NONE;
    }
    if (skipping != ToolComments.Reach.NONE) {
      return true;
    }
    ToolComments.Reach reach = ToolComments.Reach.NONE;
    if (DOCTEST.matcher(line).lookingAt() || TABLE_RULE.matcher(line).matches()) {
      reach = ToolComments.Reach.PARAGRAPH;
    } else if (comments) {
      reach = ToolComments.reachOf(line, touchesMark);
    }
    skipping = reach == ToolComments.Reach.LINE ? ToolComments.Reach.NONE : reach;
    return reach != ToolComments.Reach.NONE;
  }

  /** The lines that follow a quoted one, up to a blank line, may go without their mark. */
  private boolean isQuotation(String line, int first) {
    // A parser hides the bracket that closes a tag.
    boolean quoted =
        (parsed == null || parsed.characters()[first] != ' ') && QUOTED.matcher(line).lookingAt();
    skipping = quoted ? ToolComments.Reach.PARAGRAPH : skipping;
    return quoted;
  }

  private void endParagraph() {
    if (paragraphStart >= 0
        && !LICENCE_TERMS.matcher(text).region(paragraphStart, paragraphEnd).find()) {
      prose.set(paragraphStart, paragraphEnd);
    }
    paragraphStart = -1;
  }
}

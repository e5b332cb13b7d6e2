package org.bloomspell.markup;

import java.util.Set;
import org.bloomspell.text.Letters;

/** Finds the prose of reStructuredText: all but literals, roles, targets and directive lines. */
final class RstProse {
  private static final Set<String> OPAQUE =
      Set.of(
          "code",
          "code-block",
          "sourcecode",
          "doctest",
          "testcode",
          "testsetup",
          "testcleanup",
          "testoutput",
          "math",
          "raw",
          "index",
          "toctree",
          "productionlist",
          "parsed-literal",
          "literalinclude",
          "graphviz");

  /** Directives whose first line is already prose. */
  private static final Set<String> ADMONITIONS =
      Set.of(
          "note",
          "warning",
          "tip",
          "hint",
          "important",
          "caution",
          "attention",
          "seealso",
          "admonition",
          "topic",
          "rubric");

  private static final int NONE = Integer.MAX_VALUE;

  private final Mask mask;
  private final String text;

  /** Lines indented further than this are a literal block. */
  private int literalIndent = NONE;

  /** Whether the lines up to the next blank one are a doctest or a directive's options. */
  private boolean untilBlank;

  private RstProse(String text) {
    this.mask = Mask.showingAll(text);
    this.text = text;
  }

  static Mask of(String text) {
    RstProse prose = new RstProse(text);
    for (int start = 0;
        start < text.length();
        start = prose.mask.nextLine(prose.mask.endOfLine(start))) {
      prose.line(start, prose.mask.endOfLine(start));
    }
    prose.hideInlineMarkup();
    return prose.mask;
  }

  private void line(int start, int end) {
    String line = text.substring(start, end).stripTrailing();
    String content = line.stripLeading();
    int indent = line.length() - content.length();
    if (content.isEmpty()) {
      untilBlank = false;
    } else if (untilBlank || indent > literalIndent) {
      mask.hide(start, end);
    } else if (content.startsWith(".. ")) {
      explicitMarkup(content, start + indent, end, indent);
    } else {
      untilBlank = content.startsWith(">>>");
      mask.hide(start, untilBlank ? end : start);
      boolean item = content.startsWith("* ") || content.startsWith("- ");
      literalIndent = content.endsWith("::") ? indent + (item ? 2 : 0) : NONE;
    }
  }

  private void explicitMarkup(String content, int start, int end, int indent) {
    int colons = content.indexOf("::");
    String directive = colons < 3 ? "" : content.substring(3, colons).strip();
    boolean footnote = content.startsWith(".. [");
    if (footnote || ADMONITIONS.contains(directive)) {
      mask.hide(start, start + (footnote ? content.indexOf(']') + 1 : colons));
      literalIndent = NONE;
    } else {
      mask.hide(start, end);
      untilBlank =
          !directive.isEmpty()
              && !directive.startsWith("version")
              && !directive.startsWith("deprecated");
      literalIndent = directive.isEmpty() || OPAQUE.contains(directive) ? indent : NONE;
    }
  }

  private void hideInlineMarkup() {
    char[] prose = mask.characters();
    int at = 0;
    while (at < prose.length) {
      at = prose[at] == '`' ? quoted(at) : at + 1;
    }
  }

  /** Handles ``literal``, :role:`target` and `title <address>`_, and returns the end. */
  private int quoted(int open) {
    String quote = text.startsWith("``", open) ? "``" : "`";
    int close = open + quote.length();
    while (close < text.length() && !text.startsWith(quote, close)) {
      if (mask.endsParagraph(close)) {
        return close; // Inline markup never crosses a blank line.
      }
      close++;
    }
    int end = close + quote.length();
    if (quote.length() == 1 && mask.at(end) == '_') {
      return end;
    }
    int start = open;
    while (mask.at(open - 1) == ':'
        && (Letters.isAsciiLetter(mask.at(start - 1)) || ":-".indexOf(mask.at(start - 1)) >= 0)) {
      start--;
    }
    mask.hide(start, end);
    mask.hideEnding(mask.at(end) == '\\' ? end + 2 : end);
    return end;
  }
}

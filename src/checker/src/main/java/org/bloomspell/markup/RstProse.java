package org.bloomspell.markup;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.text.Letters;

/**
 * Finds the prose of reStructuredText: everything except literals, roles, targets and directive
 * lines.
 */
final class RstProse {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\.\\. +(?:\\|[^|]+\\| +)?([\\w:.+-]+?) ?::(?:\\s|$)");
  private static final Pattern FIELD = Pattern.compile(":([^:`\\s][^:`]{0,200}):(?:\\s|$)");
  private static final Pattern SENTENCE = Pattern.compile("(?:[\\p{L}'’,.-]+ ){3}\\p{L}");

  /** Substitutions, and the labels of footnotes and citations. */
  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?<![\\w|])\\|[^|\\s](?:[^|\n]{0,80}[^|\\s])?\\|(?![^\\W_])|\\[[^\\[\\]\\s]{1,80}]_");

  private static final int NONE = Integer.MAX_VALUE;

  private final Mask mask;
  private final String text;

  /** Lines indented further than this are a literal block. */
  private int literalIndent = NONE;

  /** Lines indented further than this are a quotation. */
  private int quotationIndent = NONE;

  /** Whether the lines up to the next blank one are a doctest or a directive's arguments. */
  private boolean untilBlank;

  /** Whether a directive's options may come next. */
  private boolean options;

  private RstProse(String text) {
    this.mask = Mask.showingAll(text);
    this.text = text;
  }

  static Mask of(String text) {
    RstProse prose = new RstProse(text);
    prose.mask.forEachLine(prose::line);
    prose.hideInlineMarkup();
    return prose.mask;
  }

  private void line(int start, int end) {
    String line = text.substring(start, end).stripTrailing();
    String content = line.stripLeading();
    int indent = line.length() - content.length();
    quotationIndent = content.isEmpty() || indent > quotationIndent ? quotationIndent : NONE;
    if (indent > quotationIndent) {
      mask.markFixed(start, end);
    }

    Matcher field = content.startsWith(":") ? FIELD.matcher(content) : null;
    if (content.isEmpty()) {
      untilBlank = false;
      options = false;
    } else if (field != null && field.lookingAt() && (options || indent <= literalIndent)) {
      boolean prose =
          options
              ? SphinxDirectives.isProseOption(field.group(1))
              : !field.group(1).matches("(r|var)?type\\b.*");
      mask.hide(start, prose ? start + indent + field.end() : end);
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
    Matcher found = DIRECTIVE.matcher(content);
    String directive = found.lookingAt() ? found.group(1) : "";
    options = !directive.isEmpty();
    if (SphinxDirectives.isQuotation(directive)) {
      quotationIndent = Math.min(indent, quotationIndent);
      mask.markFixed(start, end);
    }
    boolean opaque = directive.isEmpty() || SphinxDirectives.isOpaque(directive);
    if (content.startsWith(".. [")) {
      mask.hide(start, start + content.indexOf(']') + 1);
      literalIndent = NONE;
    } else if (!opaque
        && (SphinxDirectives.beginsWithProse(directive)
            || SENTENCE.matcher(content.substring(found.end())).lookingAt())) {
      mask.hide(start, start + found.end());
      literalIndent = NONE;
    } else {
      mask.hide(start, end);
      untilBlank = options;
      literalIndent = opaque ? indent : NONE;
    }
  }

  private void hideInlineMarkup() {
    char[] prose = mask.characters();
    int at = 0;
    while (at < prose.length) {
      at =
          prose[at] == '`'
              ? quoted(at)
              : prose[at] == '|' || prose[at] == '[' ? reference(at) : at + 1;
    }
  }

  private int reference(int start) {
    Matcher found = mask.matcher(REFERENCE, start, text.length());
    int end = found.lookingAt() ? found.end() : start + 1;
    mask.hide(start, end);
    return end;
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
      int title = mask.at(close - 1) == '>' ? text.substring(open, close).lastIndexOf('<') : -1;
      mask.hide(title < 0 ? close : open + title, close);
      mask.markFragile(open, end);
      return end;
    }
    int start = open;
    while (mask.at(open - 1) == ':'
        && (Letters.isAsciiLetter(mask.at(start - 1)) || ":-".indexOf(mask.at(start - 1)) >= 0)) {
      start--;
    }
    if (start < open - 2 && quote.length() == 1 && close < text.length()) {
      mask.hide(start, open + 1);
      SphinxDirectives.hideRole(mask, text.substring(start + 1, open - 1), open + 1, close);
    } else {
      mask.hide(start, end);
    }
    mask.hideEnding(mask.at(end) == '\\' ? end + 2 : end);
    return end;
  }
}

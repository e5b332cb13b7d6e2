package org.bloomspell.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Finds the prose of Markdown: all but code, link targets and front matter. */
final class MarkdownProse {
  /** Markup nested deeper than this is read as text. */
  private static final int MAX_NESTING = 100;

  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create(), FootnotesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .maxOpenBlockParsers(MAX_NESTING)
          .maxInlineNesting(MAX_NESTING)
          .build();

  private final Mask mask;
  private final int offset;
  private final List<Node> finishing = new ArrayList<>();

  /** The block in which an inline code tag is open. */
  private @Nullable Node insideCodeTag;

  private MarkdownProse(String text) {
    mask = Mask.hidingAll(text);
    offset = endOfFrontMatter(mask);
  }

  static Mask of(String text) {
    MarkdownProse prose = new MarkdownProse(text);
    for (Node node = PARSER.parse(text.substring(prose.offset));
        node != null;
        node = following(node)) {
      if (!node.getSourceSpans().isEmpty()) {
        prose.visit(node);
      }
    }
    prose.finishing.forEach(prose::finish);
    return prose.mask;
  }

  private static @Nullable Node following(Node node) {
    if (node.getFirstChild() != null) {
      return node.getFirstChild();
    }
    Node up = node;
    while (up != null && up.getNext() == null) {
      up = up.getParent();
    }
    return up == null ? null : up.getNext();
  }

  private static int endOfFrontMatter(Mask mask) {
    String text = mask.source();
    String fence = text.substring(0, mask.endOfLine(0)).stripTrailing();
    int start = mask.nextLine(mask.endOfLine(0));
    // A rule followed by a blank line is only a rule.
    if (!(fence.equals("---") || fence.equals("+++")) || mask.endOfLine(start) == start) {
      return 0;
    }
    for (; start < text.length(); start = mask.nextLine(mask.endOfLine(start))) {
      String line = text.substring(start, mask.endOfLine(start)).stripTrailing();
      if (line.equals(fence) || line.equals("...")) {
        return mask.endOfLine(start);
      }
    }
    return 0;
  }

  private void visit(Node node) {
    if (node instanceof Text && !node.getParent().equals(insideCodeTag)) {
      for (SourceSpan span : node.getSourceSpans()) {
        showText(offset + span.getInputIndex(), offset + span.getInputIndex() + span.getLength());
      }
    } else if (node instanceof HtmlBlock) {
      HtmlProse.show(mask, start(node), end(node), false);
    } else if (node instanceof HtmlInline tag) {
      visitTag(tag);
    } else if (node instanceof Code || node instanceof Delimited) {
      finishing.add(node);
    }
  }

  private void visitTag(HtmlInline tag) {
    boolean closing = tag.getLiteral().startsWith("</");
    int nameStart = start(tag) + (closing ? 2 : 1);
    String name = mask.source().substring(nameStart, mask.endOfLetters(nameStart));
    if (HtmlProse.CODE_ELEMENTS.contains(name.toLowerCase(Locale.ROOT))) {
      insideCodeTag = closing ? null : tag.getParent();
    } else if (tag.getLiteral().contains("=")) {
      HtmlProse.show(mask, start(tag), end(tag), false);
    }
  }

  private void showText(int from, int to) {
    int end = Math.min(to, mask.source().length());
    HtmlProse.showDecoded(mask, Math.min(from, end), end);
    for (int at = from; at + 1 < end; at++) {
      if (mask.at(at) == '\\' && !Character.isLetterOrDigit(mask.at(at + 1))) {
        mask.replace(at, at + 2, String.valueOf(mask.at(at + 1)));
        at++;
      }
    }
  }

  /** These look at the text on both sides, so they wait until all of it is shown. */
  private void finish(Node node) {
    if (node instanceof Delimited emphasis) {
      mask.join(start(node), start(node) + emphasis.getOpeningDelimiter().length());
      mask.join(end(node) - emphasis.getClosingDelimiter().length(), end(node));
    } else {
      mask.hideEnding(end(node));
    }
  }

  private int start(Node node) {
    return offset + node.getSourceSpans().get(0).getInputIndex();
  }

  private int end(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    SourceSpan last = spans.get(spans.size() - 1);
    return Math.min(mask.source().length(), offset + last.getInputIndex() + last.getLength());
  }
}

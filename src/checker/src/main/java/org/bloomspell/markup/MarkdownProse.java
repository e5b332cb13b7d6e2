package org.bloomspell.markup;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Finds the prose of Markdown and MDX: everything except code, link targets and front matter. A
 * library finds the blocks. Its inline parser is left out, as it takes quadratic time in a long
 * paragraph.
 */
final class MarkdownProse {
  /** Markup nested deeper than this is read as text. */
  private static final int MAX_NESTING = 100;

  private static final Parser MARKDOWN = builder(false).build();

  private static final Pattern OPTION = Pattern.compile(" *:([\\w-]+):");

  /** MDX has no indented code, and its tags do not end Markdown. */
  private static final class Mdx {
    static final Parser PARSER =
        builder(true)
            .enabledBlockTypes(
                Set.of(Heading.class, BlockQuote.class, ListBlock.class, ThematicBreak.class))
            .build();
  }

  private final Mask mask;
  private final int offset;
  private final boolean mdx;

  private MarkdownProse(String text, boolean mdx) {
    this.mask = Mask.hidingAll(text);
    this.offset = endOfFrontMatter(mask);
    this.mdx = mdx;
  }

  private static Parser.Builder builder(boolean mdx) {
    return Parser.builder()
        .customBlockParserFactory(new MarkdownBlocks(mdx))
        .inlineParserFactory(context -> (lines, node) -> {})
        .includeSourceSpans(IncludeSourceSpans.BLOCKS)
        .maxOpenBlockParsers(MAX_NESTING);
  }

  static Mask of(String text, boolean mdx) {
    MarkdownProse prose = new MarkdownProse(text, mdx);
    for (Node node = (mdx ? Mdx.PARSER : MARKDOWN).parse(text.substring(prose.offset));
        node != null;
        node = following(node)) {
      if (node instanceof Paragraph || node instanceof Heading || node instanceof HtmlBlock) {
        prose.visit(node, node.getSourceSpans());
      }
    }
    Templates.hideIn(prose.mask);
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

  private static boolean isQuoted(Node node) {
    Node up = node.getParent();
    return up != null
        && (up instanceof BlockQuote
            || (up instanceof MarkdownBlocks.Block block && block.quotation)
            || isQuoted(up));
  }

  private void visit(Node node, List<SourceSpan> lines) {
    if (lines.isEmpty()) {
      return;
    }
    SourceSpan last = lines.get(lines.size() - 1);
    int start = offset + lines.get(0).getInputIndex();
    int end = Math.min(mask.source().length(), offset + last.getInputIndex() + last.getLength());
    if (node instanceof Heading || isQuoted(node)) {
      mask.markFixed(start, end);
    }
    if (node instanceof HtmlBlock) {
      HtmlProse.show(mask, start, end, false);
    } else if (!(mdx
        && (mask.source().startsWith("import ", start)
            || mask.source().startsWith("export ", start)))) {
      new MarkdownInlines(mask, start, end, mdx).show();
    }
    if (node.getParent() instanceof MarkdownBlocks.Block block && block.directive) {
      for (SourceSpan line : lines) {
        int from = offset + line.getInputIndex();
        Matcher option = mask.matcher(OPTION, from, mask.endOfLine(from));
        mask.hide(
            from,
            option.lookingAt() && !SphinxDirectives.isProseOption(option.group(1))
                ? mask.endOfLine(from)
                : from);
      }
    }
  }
}

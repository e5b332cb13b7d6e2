package org.bloomspell.markup;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/**
 * Teaches the parser the blocks whose prose it would take for code: MkDocs' admonitions and tabs,
 * footnotes, and MyST's directives. In MDX, it lets a fence be indented.
 */
record MarkdownBlocks(boolean mdx) implements BlockParserFactory {
  private static final int INDENT = 4;
  private static final Pattern INDENTING =
      Pattern.compile("(?:!!!|\\?\\?\\?\\+?) +[\\w -]+|===[!+]* +(?=\")|\\[\\^[^\\]\\s]+]:|: {3}");
  private static final Pattern FENCE =
      Pattern.compile("(`{3,}+(?!.*`)|~{3,}+)(?: *\\{([\\w-]+)})?");

  /** A block of ours. A directive's paragraphs may begin with options. */
  static final class Block extends CustomBlock {
    boolean directive;
    boolean quotation;
  }

  @Override
  public BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
    CharSequence line = state.getLine().getContent();
    int start = state.getNextNonSpaceIndex();
    if ("!?=[:`~".indexOf(line.charAt(start)) < 0 || (state.getIndent() >= INDENT && !mdx)) {
      return BlockStart.none();
    }
    Matcher indenting = INDENTING.matcher(line).region(start, line.length());
    if (indenting.lookingAt()) {
      return BlockStart.of(new Parser("", true, false)).atIndex(indenting.end());
    }
    Matcher fence = FENCE.matcher(line).region(start, line.length());
    if (!fence.lookingAt()) {
      return BlockStart.none();
    }
    String directive = requireNonNullElse(fence.group(2), "");
    boolean prose = SphinxDirectives.holdsProse(directive);
    return prose || mdx
        ? BlockStart.of(new Parser(fence.group(1), prose, SphinxDirectives.isQuotation(directive)))
            .atIndex(SphinxDirectives.beginsWithProse(directive) ? fence.end() : line.length())
        : BlockStart.none();
  }

  /** Goes on to a closing fence, or with none, for as long as lines are indented. */
  private static final class Parser extends AbstractBlockParser {
    private final Block block = new Block();
    private final String fence;
    private final boolean prose;

    Parser(String fence, boolean prose, boolean quotation) {
      block.quotation = quotation;
      this.fence = fence;
      this.prose = prose;
      block.directive = !fence.isEmpty();
    }

    @Override
    public Block getBlock() {
      return block;
    }

    @Override
    public boolean isContainer() {
      return prose;
    }

    @Override
    public boolean canContain(org.commonmark.node.Block child) {
      return prose;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
      if (fence.isEmpty()) {
        return state.isBlank()
            ? BlockContinue.atIndex(state.getNextNonSpaceIndex())
            : state.getIndent() >= INDENT
                ? BlockContinue.atColumn(state.getColumn() + INDENT)
                : BlockContinue.none();
      }
      CharSequence line = state.getLine().getContent();
      String rest =
          line.subSequence(state.getNextNonSpaceIndex(), line.length()).toString().strip();
      return rest.startsWith(fence) && rest.chars().allMatch(c -> c == fence.charAt(0))
          ? BlockContinue.finished()
          : BlockContinue.atIndex(state.getIndex());
    }
  }
}

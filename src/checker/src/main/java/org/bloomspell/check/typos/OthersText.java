package org.bloomspell.check.typos;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.tokens.TokenizedPassage;
import org.bloomspell.check.tokens.Tokens;
import org.bloomspell.markup.Syntax;
import org.bloomspell.text.Passage;

/** Finds the words that a file's author did not write: users' handles, and old lines in a diff. */
final class OthersText {
  private static final int LONGEST_HANDLE = 40;
  private static final int LONGEST_LINE = 1000;

  /** Compiles the pattern on first use. */
  private static final class Fence {
    static final Pattern LINE =
        Pattern.compile("(?m)^([ \t>]{0,40})(?:`{3,}|~{3,}) ?(diff|patch)?");
  }

  private final Passage passage;
  private final TokenizedPassage page;
  private final int firstHunk;

  /** The starts of the lines that a Markdown code block shows as removed. */
  private final BitSet removed = new BitSet();

  OthersText(Document document, Passage passage, TokenizedPassage page) {
    this.passage = passage;
    this.page = page;
    String name = document.source().typeName();
    this.firstHunk =
        name.endsWith(".patch") || name.endsWith(".diff") ? page.written().indexOf("\n@@ ") : -1;
    if ((document.syntax() == Syntax.MARKDOWN || document.syntax() == Syntax.MDX)
        && page.tokens().count(Tokens.hash("diff")) + page.tokens().count(Tokens.hash("patch"))
            > 0) {
      findRemovedLines(page.written());
    }
  }

  private void findRemovedLines(String text) {
    for (Matcher fence = Fence.LINE.matcher(text); fence.find(); ) {
      if (fence.group(2) != null) {
        int from = fence.end();
        int indent = fence.group(1).length();
        int to = fence.find() ? fence.start() : text.length();
        for (int at = from; at < to; at++) {
          removed.set(at, text.charAt(at - 1) == '\n' && page.at(at + indent) == '-');
        }
        if (to == text.length()) {
          return;
        }
      }
    }
  }

  boolean contains(int token) {
    int start = page.tokens().start(token);
    if (firstHunk >= 0 && start > firstHunk) {
      return " -@".indexOf(page.at(passage.startOfLine(start, LONGEST_LINE))) >= 0;
    }
    if (!removed.isEmpty() && removed.get(passage.startOfLine(start, LONGEST_LINE))) {
      return true;
    }
    int at = start;
    while (start - at < LONGEST_HANDLE
        && (Character.isLetterOrDigit(page.at(at - 1))
            || page.at(at - 1) == '-'
            || page.at(at - 1) == '_')) {
      at--;
    }
    return page.at(at - 1) == '@' && page.role(token).isProse();
  }
}

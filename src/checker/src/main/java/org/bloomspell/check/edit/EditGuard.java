package org.bloomspell.check.edit;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.bloomspell.check.Misspelling;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.document.Document;
import org.bloomspell.markup.Syntax;
import org.bloomspell.markup.code.CodeRegions;
import org.bloomspell.text.Letters;

/** Decides whether a word may be written over a finding without harming what is around it. */
public final class EditGuard {
  /** Words that some common language reserves, so that no name may become one. */
  private static final Set<String> KEYWORDS =
      Set.of(
          ("abstract and as assert async await boolean break byte case catch char class const"
               + " continue def default defer del delete do double elif else enum except export"
               + " extends extern false False final finally float fn for from func function global"
               + " goto if impl implements import in instanceof int interface is lambda let long"
               + " loop match native new nil None nonlocal not null operator or package pass"
               + " private protected public raise register return self short signed sizeof static"
               + " struct super switch synchronized template this throw throws trait transient true"
               + " True try type typedef typeof union unsafe unsigned use using var virtual void"
               + " volatile where while with yield")
              .split(" ", -1));

  private final Document document;
  private final String text;
  private final Supplier<CodeRegions> regions;

  /** Guards one document's whole text, given what lexes it if that is needed. */
  public EditGuard(Document document, String text, Supplier<CodeRegions> regions) {
    this.document = document;
    this.text = text;
    this.regions = regions;
  }

  /** Returns why a word may not be written, if it may not. */
  public Optional<String> refusal(Misspelling found, String word) {
    int start = found.start();
    int end = found.end();
    String source = text.substring(start, end);
    if (!isWhole(found, start, end)
        || source.chars().anyMatch(c -> "<>*_\"\r\n".indexOf(c) >= 0 && !source.contains("\\\""))
        || (source.contains("&") && !source.contains(";"))
        || hasInnerMarkup(source)) {
      return Optional.of("Markup runs through this word; fix it in an editor.");
    }
    if (document.syntax() == Syntax.RST
        && word.length() != source.length()
        && isAligned(start, end, word.length() - source.length())) {
      return Optional.of("Its length is part of a title or a table; fix it in an editor.");
    }
    return fits(found, word, start, end)
        ? Optional.empty()
        : Optional.of("That could break the code or markup around it; fix it in an editor.");
  }

  private char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  /**
   * A letter may touch the word only at a camelCase boundary, after an escape, or across scripts.
   */
  private boolean isWhole(Misspelling found, int start, int end) {
    boolean code = found.isInCode();
    boolean escaped = at(start - 2) == '\\' || at(start - 2) == '%';
    boolean before =
        !isSpacedLetter(at(start - 1)) || escaped || (code && Character.isUpperCase(at(start)));
    return before
        && (!isSpacedLetter(at(end))
            || (code && (Character.isUpperCase(at(end)) || Character.isUpperCase(at(end - 1)))));
  }

  private static boolean isSpacedLetter(char c) {
    return Character.isLetter(c) && !Letters.isUnspaced(c) && !Letters.isApostrophe(c);
  }

  private boolean hasInnerMarkup(String source) {
    return source.chars().anyMatch(c -> c == '#' || c == '~')
        && !source.contains("&#")
        && document.syntax() != Syntax.LATEX;
  }

  private boolean isAligned(int start, int end, int growth) {
    int lineStart = text.lastIndexOf('\n', start) + 1;
    int lineEnd = text.indexOf('\n', end) < 0 ? text.length() : text.indexOf('\n', end);
    int nextEnd =
        text.indexOf('\n', lineEnd + 1) < 0 ? text.length() : text.indexOf('\n', lineEnd + 1);
    String line = text.substring(lineStart, lineEnd).strip();
    String next = text.substring(Math.min(lineEnd + 1, nextEnd), nextEnd).strip();
    boolean underlined =
        next.length() > 2
            && !Character.isLetterOrDigit(next.charAt(0))
            && next.chars().allMatch(c -> c == next.charAt(0));
    return (underlined && next.length() < line.length() + growth)
        || line.endsWith("|")
        || text.substring(end, lineEnd).matches("(?s).*[^.?!: ]  +\\S.*|  +\\S.*");
  }

  private boolean fits(Misspelling found, String word, int start, int end) {
    boolean letters = word.codePoints().allMatch(Character::isLetter);
    boolean wordLike =
        word.codePoints().allMatch(c -> Character.isLetter(c) || " -'’.".indexOf(c) >= 0);
    if (document.syntax() == Syntax.PLAIN) {
      return word.chars().noneMatch(Character::isISOControl);
    }
    if (found.role().isProse()) {
      // Inside double quotes, or JSON's, a space or an apostrophe does no harm.
      return letters || (wordLike && (found.role() == TextRole.PROSE || isInDoubleQuotes(start)));
    }
    boolean own = found.role().isSource();
    if (own && (regions.get().isComment(start) || regions.get().plainQuote(start) == '"')) {
      return wordLike;
    }
    boolean alone =
        !Character.isJavaIdentifierPart(at(start - 1)) && !Character.isJavaIdentifierPart(at(end));
    return letters
        && ((own && regions.get().plainQuote(start) != 0)
            || (word.chars().allMatch(c -> c < 0x80) && !(alone && KEYWORDS.contains(word))));
  }

  private boolean isInDoubleQuotes(int start) {
    int before = start - 1;
    while (before > 0 && "\"'\n".indexOf(at(before)) < 0) {
      before--;
    }
    int after = start;
    while ("\"'\n".indexOf(at(after)) < 0) {
      after++;
    }
    return at(before) == '"'
        && at(after) == '"'
        && text.lastIndexOf("='", start) < text.lastIndexOf('\n', start) + 1;
  }
}

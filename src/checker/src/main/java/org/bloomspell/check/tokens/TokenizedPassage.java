package org.bloomspell.check.tokens;

import java.util.BitSet;
import org.bloomspell.check.TextRole;
import org.bloomspell.check.document.Document;
import org.bloomspell.check.document.FindingMaker;
import org.bloomspell.markup.Syntax;
import org.bloomspell.markup.code.CodeRegions;
import org.bloomspell.spell.store.Lazy;
import org.bloomspell.text.Letters;
import org.bloomspell.text.Passage;
import org.bloomspell.text.Prose;

/** A passage split into tokens: its prose, and the code that its markup hides. */
public final class TokenizedPassage {

  private final Document document;
  private final Passage passage;
  private final Prose prose;
  private final Tokens tokens;
  private final Lazy<CodeRegions> regions;

  public TokenizedPassage(Document document, Passage passage) {
    this.document = document;
    this.passage = passage;
    this.prose = document.prose(passage);
    Syntax syntax = document.syntax();
    char[] text = prose.characters();
    if (!syntax.streams() && syntax.hidesCode()) {
      char[] shown = text;
      text = document.withoutIgnored(passage, Syntax.CODE.prose(passage, true, "")).characters();
      for (int at = 0; at < text.length; at++) {
        text[at] = shown[at] == ' ' ? text[at] : shown[at];
      }
    }
    this.tokens = new Tokens(text);
    this.regions =
        new Lazy<>(() -> CodeRegions.of(passage.characters(), document.source().typeName()));
  }

  public Tokens tokens() {
    return tokens;
  }

  /**
   * Returns a character as it is written, any space as the default one, or a line end off the edge.
   */
  public char at(int index) {
    char c = index >= 0 && index < passage.characters().length ? passage.characters()[index] : '\n';
    return c >= 0x80 && Letters.isSpace(c) ? ' ' : c;
  }

  public String written() {
    return new String(passage.characters());
  }

  /** Returns the paragraphs in which a fix may be made without asking. */
  public BitSet editable() {
    return document.syntax().editable(written(), prose, regions);
  }

  public TextRole role(int token) {
    int start = tokens.start(token);
    TextRole role =
        prose.characters()[start] == ' ' ? TextRole.QUOTED_CODE : FindingMaker.roleAt(prose, start);
    if (role == TextRole.CODE && regions().isComment(start)) {
      return TextRole.COMMENT;
    }
    return role == TextRole.CODE && regions().isString(start) ? TextRole.STRING : role;
  }

  /** Returns whether a token is part of a longer name. */
  public boolean isInName(int token) {
    return joins(tokens.at(tokens.start(token) - 1)) || joins(tokens.at(tokens.end(token)));
  }

  private static boolean joins(char c) {
    return c == '_' || (Character.isLetterOrDigit(c) && !Letters.isUnspaced(c));
  }

  /** Returns whether a token touches a sign that sentences do not put there. */
  public boolean isBesideSymbol(int token) {
    int end = tokens.end(token);
    char after = at(end);
    return "@$#%&./:=<\\{".indexOf(at(tokens.start(token) - 1)) >= 0
        || "(=/[>@{}".indexOf(after) >= 0
        || ((after == '.' || after == ':') && (joins(at(end + 1)) || at(end + 1) == ':'));
  }

  /** Returns whether a token is a word of a sentence, and no part of code or of a string. */
  public boolean isPlainWord(int token) {
    return role(token).isProseOrComment()
        && !isInName(token)
        && !isBesideSymbol(token)
        && !isQuotedAlone(token);
  }

  public boolean isQuotedAlone(int token) {
    char before = at(tokens.start(token) - 1);
    return "\"'`".indexOf(before) >= 0 && at(tokens.end(token)) == before;
  }

  /**
   * Returns whether a token and the next are parted as in a sentence: by a space, or a comma too.
   */
  public boolean isSpaceAfter(int token) {
    if (token < 0 || token + 1 >= tokens.size()) {
      return false;
    }
    int end = tokens.end(token);
    int space = at(end) == ',' ? end + 1 : end;
    return at(space) == ' ' && tokens.start(token + 1) == space + 1;
  }

  /** Returns the passage's comments and strings, read as source code. */
  public CodeRegions regions() {
    return regions.get();
  }
}

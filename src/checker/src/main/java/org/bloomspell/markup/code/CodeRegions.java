package org.bloomspell.markup.code;

import java.util.BitSet;

/**
 * The comments and strings of one source file.
 *
 * <p>After a construct that its lexer does not model, and throughout a language that has no lexer,
 * the regions are only a guess. A guess is good enough to weigh a typo, but never to edit one.
 */
public final class CodeRegions {
  private final char[] text;
  private final BitSet comments;
  private final BitSet strings;
  private final int certainUntil;
  private final boolean runByShell;

  CodeRegions(char[] text, BitSet comments, BitSet strings, int certainUntil, boolean runByShell) {
    this.runByShell = runByShell;
    this.text = text;
    this.comments = comments;
    this.strings = strings;
    this.certainUntil = certainUntil;
  }

  /** Lexes a file from its first character, in the language of its name or its {@code #!} line. */
  public static CodeRegions of(char[] text, String fileName) {
    return Languages.lexerFor(fileName, text).run(text);
  }

  /** Returns whether an index seems to be in a comment or a Python docstring. */
  public boolean isComment(int index) {
    return comments.get(index);
  }

  /** Returns whether an index is known to be in a comment or a Python docstring. */
  public boolean isCertainComment(int index) {
    return index < certainUntil && comments.get(index);
  }

  /** Returns whether the file is a shell script, or a makefile. */
  public boolean isRunByShell() {
    return runByShell;
  }

  public boolean isString(int index) {
    return strings.get(index);
  }

  /** Returns the start of the first comment at or after an index, or −1. */
  public int nextComment(int from) {
    return comments.nextSetBit(from);
  }

  public int endOfComment(int index) {
    return comments.nextClearBit(index);
  }

  /** Returns the quote that an index is in, if nothing is interpolated before it, or else 0. */
  public char plainQuote(int index) {
    if (!strings.get(index)) {
      return 0;
    }
    int start = strings.previousClearBit(index) + 1;
    for (int at = start; at < index; at++) {
      if ("{$`%".indexOf(text[at]) >= 0) {
        return 0;
      }
    }
    return text[start];
  }
}
